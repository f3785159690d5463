'use client';

export { ExpandingCard, type ExpandingCardProps } from './components/expanding-card/expanding-card.js';
export { FloatingTriangles, type FloatingTrianglesProps } from './components/floating-triangles.js';
export { MotionToggle, type MotionToggleProps } from './components/motion-toggle.js';
export { TessellatedGrid, type TessellatedGridProps } from './components/tessellated-grid.js';
export { TriangleBackground, type TriangleBackgroundProps } from './components/triangle-background.js';
export { TriangleImage, type TriangleImageProps } from './components/triangle-image.js';
export { TriangleMosaic, type TriangleMosaicProps } from './components/triangle-mosaic.js';
export { TriangleNetwork, type TriangleNetworkProps } from './components/triangle-network.js';
export { TriangleShape, type TriangleShapeProps } from './components/triangle-shape.js';
export { TriangleTerrain, type TriangleTerrainProps } from './components/triangle-terrain.js';
export { TriangleText, type TriangleTextProps } from './components/triangle-text.js';
export { Triangles, type TrianglesProps } from './components/triangles.js';

export { useAnimationFrame, type AnimationControls } from './hooks/use-animation-frame.js';
export { useCanvas } from './hooks/use-canvas.js';
export { useElementSize } from './hooks/use-element-size.js';
export { useFixedStep } from './hooks/use-fixed-step.js';
export { useMotionPaused } from './hooks/use-motion-paused.js';
export { usePointer } from './hooks/use-pointer.js';
export { useReducedMotion } from './hooks/use-reduced-motion.js';
export { useTriangles } from './hooks/use-triangles.js';
