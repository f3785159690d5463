import type { Frame } from '../frame/frame.js';
import { flatten } from '../frame/landscape/flatten.js';
import { svgWashes } from './sheen/svg.js';
import { svgDocument } from './svg-document.js';

/**
 * A standalone SVG document, plain enough for any reader. It has no styles, and no ids but those of `sheen`'s
 * gradients, which come from the picture, so that two pictures on a page never share one.
 */
export const toSvg = (frame: Frame): string =>
  svgDocument(frame, { landscape: { flatten }, sheen: { svgWashes } });
