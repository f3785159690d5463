import { coarser, type Detail } from '../image/coarser.js';
import { sampleImage, sampleScale, type ImagePixels, type SampledImage } from '../image/sample-image.js';
import { traceImage } from '../image/trace-image.js';
import { hashSeed } from '../mesh/noise.js';
import { reject } from '../options/reject.js';
import { resolveImageOptions, type ImageOptions } from '../patterns/from-image.js';
import { decodeImage } from './decode-image.js';
import { readPixels } from './read-pixels.js';
import { sizeOf } from './view-box.js';
import { inSlices } from '../page/time-slices.js';

export interface LoadImageOptions extends Pick<ImageOptions, 'count' | 'seed' | 'halftone' | 'scale'> {
  /** Stops the work and rejects the promise. */
  signal?: AbortSignal;
}

/** A vector image is drawn with its longer side this many pixels long, whatever size it claims. */
const VECTOR_SIDE = 1024;

function* sampleDecoded(decoded: ImageBitmap | HTMLImageElement) {
  const { width, height } = sizeOf(decoded);
  // Twice the sample's size, which `sampleImage` averages down: the canvas's own scaling skips pixels.
  const scale =
    'close' in decoded ? Math.min(1, sampleScale(width, height) * 2) : VECTOR_SIDE / Math.max(width, height);
  return yield* sampleImage(yield* readPixels(decoded, scale), width / height);
}

/**
 * Prepares an image for `fromImage` without blocking the page. It decodes a URL, Blob or File, scales the image
 * down, and computes the triangles for this `count` and `seed` in short tasks. Pass the result back in to prepare
 * another count or seed. With `halftone` it only decodes. With `scale: 'auto'` it also computes the coarser meshes
 * for smaller boxes.
 */
export async function loadImage(
  src: string | Blob | ImagePixels,
  { signal, ...options }: LoadImageOptions = {},
): Promise<SampledImage> {
  const { count, seed, halftone, scale } = resolveImageOptions(options);
  // By their members rather than by class, because a file from an iframe is no instance of this window's Blob.
  const isPixels = (value: unknown): value is ImagePixels => 'data' in Object(value);
  if (!src || !(typeof src === 'string' || isPixels(src) || 'arrayBuffer' in Object(src)))
    reject('src', src, 'a URL as a string, a Blob or a File');
  const image = await (isPixels(src)
    ? inSlices(sampleImage(src), signal)
    : decodeImage(src, sampleDecoded, signal));
  // With no seed yet there is nothing to work out ahead, and a halftone lays out triangles of its own.
  if (seed === null || halftone) return image;
  let detail: Detail | undefined = { image, count };
  while (detail) {
    await inSlices(traceImage(detail.image, detail.count, hashSeed(seed)), signal);
    detail = scale === 'auto' ? coarser(detail, 'traced') : undefined;
  }
  return image;
}
