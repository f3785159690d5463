import type { ChromaColor } from '../options/from-chroma.js';

export { fromChroma, type ChromaColor, type ChromaScale } from '../options/from-chroma.js';

/** Any CSS color, or a color from chroma-js. */
export type Color = string | ChromaColor;
