import type { ImageOptions, loadImage, SampledImage } from '@triangle-kit/core';
import { useEffect, useRef, useState } from 'react';
import { isSimulatedDom } from '../simulated-dom.js';
import { useRandomSeed } from './use-random-seed.js';

type Tracing = Pick<ImageOptions, 'count' | 'seed'>;

interface ImageState {
  /** The last image to be ready, and the options that its triangles were worked out for. */
  ready?: { image: SampledImage; options: Tracing; traced: boolean };
  /** Why the last attempt failed, if it was with the present `src`. */
  error?: Error;
  /** Whether the present arguments have yet to give either. */
  isPending?: boolean;
}

/** Loads an image in the background, once there is a `load`. When the arguments change quickly, the last ones win. */
export function useImage(
  src: string | Blob,
  options: ImageOptions,
  load: typeof loadImage | undefined,
): ImageState {
  const { count, seed: givenSeed } = options;
  const halftone = !!options.halftone;
  // Any other scale shows the same triangles.
  const scale = options.scale === 'auto' ? 'auto' : undefined;
  const [state, setState] = useState<ImageState & { failed?: string | Blob; request?: unknown[] }>({});
  const ownSeed = useRandomSeed();
  const decoded = useRef<{ src: string | Blob; image: SampledImage }>(undefined);

  useEffect(() => {
    // A user's test can neither decode a picture nor show one, and should not hear about it.
    if (!load || isSimulatedDom()) return undefined;
    const request = [src, count, givenSeed, halftone, scale];
    const controller = new AbortController();
    const { signal } = controller;
    const seed = givenSeed === null ? ownSeed() : givenSeed;
    const known = decoded.current;
    load(known && known.src === src ? known.image : src, { count, seed, halftone, scale, signal }).then(
      (image) => {
        if (signal.aborted) return;
        decoded.current = { src, image };
        setState({ ready: { image, options: { count, seed }, traced: !halftone }, request });
      },
      (error: Error) => {
        if (!signal.aborted) setState(({ ready }) => ({ ready, error, failed: src, request }));
      },
    );
    return () => controller.abort();
  }, [src, count, givenSeed, halftone, scale, load, ownSeed]);

  const isPending = [src, count, givenSeed, halftone, scale].some(
    (value, i) => !Object.is(value, state.request?.[i]),
  );
  return { ready: state.ready, error: state.failed === src ? state.error : undefined, isPending };
}
