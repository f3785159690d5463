import type { Frame } from '../frame/frame.js';
import { flatten } from '../frame/landscape/flatten.js';
import { svgWashes } from './sheen/svg.js';
import { svgDocument } from './svg-document.js';

/**
 * Returns the frame as a standalone SVG document. It uses no styles, so it also works outside a browser. Only
 * `sheen` adds ids. They are derived from the picture, so different pictures on a page never share one.
 */
export const toSvg = (frame: Frame): string =>
  svgDocument(frame, { landscape: { flatten }, sheen: { svgWashes } });
