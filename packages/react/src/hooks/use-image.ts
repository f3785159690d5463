import type { ImageOptions } from '@triangle-kit/core';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { LoadedImage, prepareImage } from '../components/image-code.js';

/** Loads an image in the background, once there is a `prepare`. When the arguments change quickly, the last ones win. */
export function useImage(
  src: string | Blob,
  options: ImageOptions,
  prepare: typeof prepareImage | undefined,
) {
  const { count, seed } = options;
  const halftone = !!options.halftone;
  // Any other scale shows the same triangles.
  const scale = options.scale === 'auto' ? options.scale : undefined;
  const request = useMemo(() => ({ src, count, seed, halftone, scale }), [src, count, seed, halftone, scale]);
  /** The last request to end, its error if it failed, and the last image that loaded. */
  const [ended, setEnded] = useState<{ request?: typeof request; error?: Error; loaded?: LoadedImage }>({});
  const last = useRef<LoadedImage>(undefined);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    prepare?.(request, signal, last.current)?.then(
      (loaded) => {
        if (signal.aborted) return;
        last.current = loaded;
        setEnded({ request, loaded });
      },
      (error: Error) => signal.aborted || setEnded({ request, error, loaded: last.current }),
    );
    return () => controller.abort();
  }, [request, prepare]);

  return {
    loaded: ended.loaded,
    error: ended.request?.src === src ? ended.error : undefined,
    isPending: ended.request !== request,
  };
}
