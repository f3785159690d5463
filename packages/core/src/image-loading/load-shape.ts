import type { ImagePixels } from '../image/sample-image.js';
import { hashSeed } from '../mesh/noise.js';
import { reject } from '../options/reject.js';
import { inSlices } from '../page/time-slices.js';
import { resolveShapeOptions, type ShapeOptions } from '../patterns/shape/options.js';
import { cutShape } from '../shape/cut/cut-shape.js';
import { checkShape, isShape, type Shape } from '../shape/shape.js';
import { traceShape } from '../shape/trace/trace-shape.js';
import { decodeImage } from './decode-image.js';
import { drawWords } from './draw-words.js';
import { readPixels } from './read-pixels.js';
import { sizeOf } from './view-box.js';

export interface LoadShapeOptions extends Pick<ShapeOptions, 'count' | 'seed'> {
  /** Stops the work and rejects the promise. */
  signal?: AbortSignal;
}

/** An image is traced at this many pixels, or at its own size if it is a smaller bitmap. */
const TRACED_PIXELS = 640_000;

function* traceDecoded(decoded: ImageBitmap | HTMLImageElement) {
  const { width, height } = sizeOf(decoded);
  const scale = Math.sqrt(TRACED_PIXELS / width / height);
  const pixels = yield* readPixels(decoded, 'close' in decoded ? Math.min(1, scale) : scale, 'high');
  return yield* traceShape(pixels, 'src');
}

/**
 * Traces a logo or a text for `fromShape`, without blocking the page. It takes a URL, a Blob, a File, pixels, or
 * `{ text, font }` with a CSS `font` such as '800 100px Inter'. It also cuts the facets for this `count` and `seed`
 * ahead of time, which is all that it does with a `Shape`.
 */
export async function loadShape(
  src: string | Blob | ImagePixels | Shape | { text: string; font?: string },
  { signal, ...options }: LoadShapeOptions = {},
): Promise<Shape> {
  const { count, seed } = resolveShapeOptions(options);
  // By their members rather than by class, because a file from an iframe is no instance of this window's Blob.
  const has = (member: string) => member in Object(src);
  let shape: Shape;
  if (isShape(src)) shape = checkShape(src, 'src');
  else if ((src && typeof src === 'string') || has('arrayBuffer'))
    shape = await decodeImage(src as string | Blob, traceDecoded, signal);
  else if (has('data') || has('text')) {
    const pixels = has('data') ? (src as ImagePixels) : await drawWords(src, TRACED_PIXELS);
    shape = await inSlices(traceShape(pixels, 'src'), signal);
  } else reject('src', src, 'a URL as a string, a Blob, a File, pixels, a Shape or { text, font }');
  if (seed !== null) await inSlices(cutShape(shape, count, hashSeed(seed)), signal);
  return shape;
}
