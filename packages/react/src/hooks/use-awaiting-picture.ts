import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';
import { useHydrated } from './use-hydrated.js';

/** True from the server's render until the player in `layer` has a picture; never in a render that starts on the client. */
export function useAwaitingPicture(layer: RefObject<Element | null>): boolean {
  const [awaiting, setAwaiting] = useState(!useHydrated());

  useBrowserLayoutEffect(() => {
    const element = layer.current;
    if (!awaiting || !element) return undefined;
    // The first paint comes first. After it is the player's own box, which has no surface until it draws.
    const check = () => element.children[1]?.querySelector('canvas, svg') && setAwaiting(false);
    const observer = new MutationObserver(check);
    observer.observe(element, { childList: true, subtree: true });
    check();
    return () => observer.disconnect();
  }, [awaiting, layer]);

  return awaiting;
}
