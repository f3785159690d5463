import {
  importFloating,
  importImage,
  importLowPoly,
  importMosaic,
  importNetwork,
  importTerrain,
  importTessellation,
} from '@triangle-kit/core/internal';
import { forwardRef } from 'react';
import { backgroundProps, type TriangleBackgroundProps } from '../components/background-props.js';
import type { FloatingTrianglesProps } from '../components/floating-triangles.js';
import { ImageHost, type TriangleImageProps } from '../components/image-host.js';
import { FLOATING, LOW_POLY, MOSAIC, NETWORK, TERRAIN, TESSELLATION } from '../components/option-names.js';
import type { TessellatedGridProps } from '../components/tessellated-grid.js';
import type { TriangleMosaicProps } from '../components/triangle-mosaic.js';
import type { TriangleNetworkProps } from '../components/triangle-network.js';
import type { TriangleTerrainProps } from '../components/triangle-terrain.js';
import { lazyComponent } from './lazy-component.js';
import { useCode } from './use-code.js';

/** `TriangleBackground`, whose code loads once the page is idle and the element is near the view. */
export const TriangleBackground = /* @__PURE__ */ lazyComponent<TriangleBackgroundProps>(
  'TriangleBackground',
  {
    pattern: 'lowPoly',
    load: importLowPoly,
    optionNames: LOW_POLY,
    prepare: backgroundProps,
  },
);

/** `TriangleMosaic`, whose code loads once the page is idle and the element is near the view. */
export const TriangleMosaic = /* @__PURE__ */ lazyComponent<TriangleMosaicProps>('TriangleMosaic', {
  pattern: 'mosaic',
  load: importMosaic,
  optionNames: MOSAIC,
});

/** `TessellatedGrid`, whose code loads once the page is idle and the element is near the view. */
export const TessellatedGrid = /* @__PURE__ */ lazyComponent<TessellatedGridProps>('TessellatedGrid', {
  pattern: 'tessellation',
  load: importTessellation,
  optionNames: TESSELLATION,
  motion: true,
});

/** `FloatingTriangles`, whose code loads once the page is idle and the element is near the view. */
export const FloatingTriangles = /* @__PURE__ */ lazyComponent<FloatingTrianglesProps>('FloatingTriangles', {
  pattern: 'floating',
  load: importFloating,
  optionNames: FLOATING,
  motion: true,
});

/** `TriangleTerrain`, whose code loads once the page is idle and the element is near the view. */
export const TriangleTerrain = /* @__PURE__ */ lazyComponent<TriangleTerrainProps>('TriangleTerrain', {
  pattern: 'terrain',
  load: importTerrain,
  optionNames: TERRAIN,
  motion: true,
});

/** `TriangleNetwork`, whose code loads once the page is idle and the element is near the view. */
export const TriangleNetwork = /* @__PURE__ */ lazyComponent<TriangleNetworkProps>('TriangleNetwork', {
  pattern: 'network',
  load: importNetwork,
  optionNames: NETWORK,
  motion: true,
});

/** `TriangleImage`, whose code loads once the page is idle and the element is near the view. */
export const TriangleImage = /* @__PURE__ */ forwardRef<HTMLDivElement, TriangleImageProps>(
  function TriangleImage(props, ref) {
    const [code, element] = useCode(importImage, props, ref);
    return <ImageHost {...props} code={code} backdrop={props} ref={element} />;
  },
);
