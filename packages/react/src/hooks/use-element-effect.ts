import { useCallback, useRef, type RefCallback } from 'react';
import { attempt } from '../attempt.js';
import { useLatest } from './use-latest.js';

/** A stable ref that runs `attach` for each element it is given, and its cleanup when that goes. It logs what either throws. */
export function useElementEffect<Target>(attach: (element: Target) => () => void): RefCallback<Target> {
  const latest = useLatest(attach);
  const cleanup = useRef<() => void>(undefined);
  return useCallback(
    (element: Target | null) => {
      attempt(() => cleanup.current?.(), console.error);
      cleanup.current = element ? attempt(() => latest.current(element), console.error) : undefined;
    },
    [latest],
  );
}
