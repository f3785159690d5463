import type { loadShape, Shape, ShapeOptions } from '@triangle-kit/core';
import { useEffect, useRef, useState } from 'react';
import { isSimulatedDom } from '../simulated-dom.js';
import { useRandomSeed } from './use-random-seed.js';

type Source = Parameters<typeof loadShape>[0];

interface ShapeState {
  /** The last shape to be ready, its source, and the options that its facets were cut for. */
  ready?: { src: Source; shape: Shape; options: Pick<ShapeOptions, 'count' | 'seed'> };
  /** Why the last attempt failed, if it was with the present `src`. */
  error?: Error;
}

/** Traces and cuts a shape in the background, once there is a `load`. When the arguments change quickly, the last ones win. */
export function useShape(src: Source, options: ShapeOptions, load: typeof loadShape | undefined): ShapeState {
  const { count, seed: givenSeed } = options;
  const [state, setState] = useState<ShapeState & { failed?: Source }>({});
  const ownSeed = useRandomSeed();
  const traced = useRef<ShapeState['ready']>(undefined);

  useEffect(() => {
    // A user's test can neither decode a picture nor show one, and should not hear about it.
    if (!load || isSimulatedDom()) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const seed = givenSeed === null ? ownSeed() : givenSeed;
    const known = traced.current;
    load(known && known.src === src ? known.shape : src, { count, seed, signal }).then(
      (shape) => {
        if (signal.aborted) return;
        traced.current = { src, shape, options: { count, seed } };
        setState({ ready: traced.current });
      },
      (error: Error) => {
        if (!signal.aborted) setState(({ ready }) => ({ ready, error, failed: src }));
      },
    );
    return () => controller.abort();
  }, [src, count, givenSeed, load, ownSeed]);

  return { ready: state.ready, error: state.failed === src ? state.error : undefined };
}
