import {
  importFloating,
  importLettering,
  importLowPoly,
  importMosaic,
  importNetwork,
  importShape,
  importTerrain,
  importTessellation,
} from '@triangle-kit/core/internal';
import { forwardRef } from 'react';
import { backgroundProps, type TriangleBackgroundProps } from '../components/background-props.js';
import type { FloatingTrianglesProps } from '../components/floating-triangles.js';
import { ImageHost, type TriangleImageProps } from '../components/image-host.js';
import { FLOATING, LOW_POLY, MOSAIC, NETWORK, TERRAIN, TESSELLATION } from '../components/option-names.js';
import { ShapeHost, type TriangleShapeProps } from '../components/shape-host.js';
import type { TessellatedGridProps } from '../components/tessellated-grid.js';
import { TextHost, type TriangleTextProps } from '../components/text-host.js';
import type { TriangleMosaicProps } from '../components/triangle-mosaic.js';
import type { TriangleNetworkProps } from '../components/triangle-network.js';
import type { TriangleTerrainProps } from '../components/triangle-terrain.js';
import { useFailure } from '../hooks/use-failure.js';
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

const importImage = () => import('../components/image-code.js');

/** `TriangleImage`, whose code loads once the page is idle and the element is near the view. */
export const TriangleImage = /* @__PURE__ */ forwardRef<HTMLDivElement, TriangleImageProps>(
  function TriangleImage(props, ref) {
    const [code, element] = useCode(importImage, props, ref);
    return <ImageHost {...props} code={code} backdrop={props} ref={element} />;
  },
);

/** `TriangleShape`, whose code loads once the page is idle and the element is near the view. */
export const TriangleShape = /* @__PURE__ */ forwardRef<HTMLDivElement, TriangleShapeProps>(
  function TriangleShape(props, ref) {
    const [hasFailed, onError] = useFailure(props.onError);
    const [code, element] = useCode(
      importShape,
      { sheen: true, ...props, onError } as TriangleShapeProps,
      ref,
    );
    // If the code does not load, the plain image must not wait for shards.
    return <ShapeHost {...props} assemble={!hasFailed && props.assemble} code={code} ref={element} />;
  },
);

/** `TriangleText`, whose code loads once the page is idle and the element is near the view. */
export const TriangleText = /* @__PURE__ */ forwardRef<HTMLSpanElement, TriangleTextProps>(
  function TriangleText(props, ref) {
    const [code, element] = useCode(
      importLettering,
      { sheen: true, contrast: true, ...props } as TriangleTextProps,
      ref,
    );
    return <TextHost {...props} code={code} ref={element} />;
  },
);
