export { floating, type FloatingOptions } from './patterns/floating.js';
export { fromImage, type ImageOptions } from './patterns/from-image.js';
export { fromShape } from './patterns/shape/from-shape.js';
export { lowPoly, type LowPolyOptions } from './patterns/low-poly.js';
export { mosaic, type MosaicOptions } from './patterns/mosaic.js';
export { network, type NetworkOptions } from './patterns/network/network.js';
export { samePattern, type Pattern, type PatternContext } from './engine/pattern.js';
export { terrain, type TerrainOptions } from './patterns/terrain/terrain.js';
export { tessellation, type TessellationOptions } from './patterns/tessellation.js';

export { triangleAt } from './mesh/triangle-at.js';
export { render, type RenderOptions } from './render/render.js';
export { drawCanvas } from './render/draw-canvas.js';
export { toBlob, type BlobOptions } from './render/to-blob.js';
export { toCssGradient, toCssLayers } from './render/placeholder/to-css.js';
export { toCssUrl } from './render/to-css-url.js';
export { toSvg } from './render/to-svg.js';

export { startLoop, type Loop, type LoopOptions } from './loop/frame-loop.js';
export { loadImage, type LoadImageOptions } from './image-loading/load-image.js';
export { loadShape, type LoadShapeOptions } from './image-loading/load-shape.js';
export {
  mountCanvas,
  type CanvasLoop,
  type CanvasOptions,
  type CanvasCallback,
} from './loop/mount-canvas.js';
export { mount } from './player/mount.js';
export { watchPointer, type PointerPosition } from './page/watch-pointer.js';

export { getPalette, paletteIndex, paletteNames, type Palette } from './color/palettes.js';
export { TriangleKitError } from './options/error.js';

export type { Color } from './color/chroma.js';
export type { Rgba } from './color/rgba.js';
export type { Length } from './options/rules.js';
export type { Coloring, ColoringFunction, ColoringOptions } from './color/coloring-options.js';
export type { AssembleOptions } from './effects/shards/options.js';
export type { AvoidOptions } from './effects/avoid/options.js';
export type { ContrastOptions } from './effects/contrast-options.js';
export type { ColorFuzz } from './color/fuzz.js';
export type { DissolveOptions } from './effects/dissolve-options.js';
export type { HalftoneOptions } from './effects/halftone-options.js';
export type { DriftOptions } from './effects/drift.js';
export type { LightOptions } from './effects/light-options.js';
export type { PointerOptions } from './effects/pointer-options.js';
export type { RevealOptions } from './effects/reveal-options.js';
export type { SheenOptions } from './effects/sheen/options.js';
export type { ShimmerOptions } from './effects/shimmer.js';
export type { ImagePixels, SampledImage } from './image/sample-image.js';
export type { ShapeOptions } from './patterns/shape/options.js';
export type { Shape } from './shape/shape.js';
export type { Mesh } from './mesh/mesh.js';
export type { Frame } from './frame/frame.js';
export type { PatternOptions } from './engine/pattern-options.js';
export type { PlayerOptions } from './player/player-options.js';
export type { Player } from './player/player.js';
