import { sampleImage, type ImagePixels, type SampledImage } from '../image/sample-image.js';
import { traceImage } from '../image/trace-image.js';
import { hashSeed } from '../mesh/noise.js';
import { reject } from '../options/reject.js';
import { resolveImageOptions, type ImageOptions } from '../patterns/from-image.js';
import { decodeImage, nextTask } from './decode-image.js';

export interface LoadImageOptions extends Pick<ImageOptions, 'count' | 'seed'> {
  /** Stops the work and rejects the promise. */
  signal?: AbortSignal;
}

/** Milliseconds of work between breaks. */
const SLICE = 12;

/**
 * Gets a picture ready for `fromImage` without blocking the page: decodes a URL, Blob or File,
 * scales it down, and works out the triangles for this `count` and `seed` a slice at a time.
 * Pass the result back in to prepare another count or seed.
 */
export async function loadImage(
  src: string | Blob | ImagePixels,
  { signal, ...options }: LoadImageOptions = {},
): Promise<SampledImage> {
  const { count, seed } = resolveImageOptions(options);
  if (!src || !(typeof src === 'string' || typeof src === 'object'))
    reject('src', src, 'a URL, a Blob or a File');
  const image = typeof src === 'object' && 'data' in src ? sampleImage(src) : await decodeImage(src, signal);
  // With no seed yet there is nothing to work out ahead.
  const steps = seed === null ? undefined : traceImage(image, count, hashSeed(seed));
  for (let breakAt = 0; steps;) {
    if (performance.now() > breakAt) {
      await nextTask();
      breakAt = performance.now() + SLICE;
    }
    signal?.throwIfAborted();
    if (steps.next().done) break;
  }
  return image;
}
