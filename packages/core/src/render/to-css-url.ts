import type { Frame } from '../frame/frame.js';
import { toSvg } from './to-svg.js';

/** The frame as a value for CSS `background-image`. */
export const toCssUrl = (frame: Frame): string =>
  `url("data:image/svg+xml,${toSvg(frame).replaceAll('"', "'").replace(/[<>#]/g, encodeURIComponent)}")`;
