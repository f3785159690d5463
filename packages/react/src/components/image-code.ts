// What `TriangleImage` needs only once it draws. The lazy entry loads it on demand.
import { fromImage, loadImage, type ImageOptions, type Pattern, type SampledImage } from '@triangle-kit/core';
import { isSimulatedDom } from '../simulated-dom.js';

// With this export, bundlers keep the player in one chunk: see scripts/import-through-stubs.js.
export { bindPlayer } from './player-binding.js';

/** An image, and the options that decide which triangles it is cut into. */
interface ImageRequest extends Pick<ImageOptions, 'count' | 'seed' | 'halftone' | 'scale'> {
  src: string | Blob;
}

export interface LoadedImage extends ImageRequest {
  image: SampledImage;
  /** What `seed={null}` stands for in this component. */
  ownSeed: number;
}

/** Decodes the image, unless `last` has done so, and computes its triangles. */
export function prepareImage(
  { src, ...options }: ImageRequest,
  signal: AbortSignal,
  last: LoadedImage | undefined,
): Promise<LoadedImage> | undefined {
  // A user's test can neither decode a picture nor show one, and should not hear about it.
  if (isSimulatedDom()) return undefined;
  const ownSeed = last?.ownSeed ?? Math.random();
  const tracing = { ...options, seed: options.seed === null ? ownSeed : options.seed };
  const source = last && last.src === src ? last.image : src;
  return loadImage(source, { ...tracing, signal }).then((image) => ({ ...tracing, src, image, ownSeed }));
}

/** An image of one clear pixel, made on first use. */
let blank: SampledImage | undefined;

/** The pattern of a loaded image, or `null` while its triangles are not ready. It throws for a bad option either way. */
export function imagePattern(loaded: LoadedImage | undefined, options: ImageOptions): Pattern | null {
  blank ??= fromImage({ width: 1, height: 1, data: new Uint8Array(4) }).options.image;
  const pattern = fromImage(loaded?.image ?? blank, {
    ...options,
    ...(loaded && { count: loaded.count, seed: loaded.seed }),
  });
  // After a halftone, the triangles are still to be computed, and doing that here would block the page.
  return loaded && (!loaded.halftone || options.halftone) ? pattern : null;
}
