'use client';

export { MotionToggle, type MotionToggleProps } from './components/motion-toggle.js';
export {
  FloatingTriangles,
  TessellatedGrid,
  TriangleBackground,
  TriangleImage,
  TriangleMosaic,
  TriangleNetwork,
  TriangleShape,
  TriangleTerrain,
  TriangleText,
} from './lazy/components.js';

export type { FloatingTrianglesProps } from './components/floating-triangles.js';
export type { TessellatedGridProps } from './components/tessellated-grid.js';
export type { TriangleBackgroundProps } from './components/triangle-background.js';
export type { TriangleImageProps } from './components/triangle-image.js';
export type { TriangleMosaicProps } from './components/triangle-mosaic.js';
export type { TriangleNetworkProps } from './components/triangle-network.js';
export type { TriangleShapeProps } from './components/triangle-shape.js';
export type { TriangleTerrainProps } from './components/triangle-terrain.js';
export type { TriangleTextProps } from './components/triangle-text.js';
