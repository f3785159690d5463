import { useCallback, useSyncExternalStore } from 'react';
import { attempt } from '../attempt.js';

/** Whether a media query matches. It is false on the server, and where there is no `matchMedia`, as in jsdom. */
export function useMediaQuery(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = attempt(() => window.matchMedia(query));
      list?.addEventListener?.('change', onChange);
      return () => list?.removeEventListener?.('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(
    subscribe,
    () => !!attempt(() => window.matchMedia(query).matches),
    () => false,
  );
}
