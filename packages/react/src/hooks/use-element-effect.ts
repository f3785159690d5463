import { useCallback, useRef, type RefCallback } from 'react';
import { useLatest } from './use-latest.js';

/** A stable ref that runs `attach` for each element it is given, and its cleanup when that goes. */
export function useElementEffect<Target>(attach: (element: Target) => () => void): RefCallback<Target> {
  const latest = useLatest(attach);
  const cleanup = useRef<() => void>(undefined);
  return useCallback(
    (element: Target | null) => {
      cleanup.current?.();
      cleanup.current = element ? latest.current(element) : undefined;
    },
    [latest],
  );
}
