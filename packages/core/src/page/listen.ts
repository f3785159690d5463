export type Stop = () => void;

/**
 * Listens in the capture phase, so that content on top cannot hide an event by stopping it, and
 * passively, so that scrolling never waits. A missing target (jsdom has no `matchMedia`) is skipped.
 */
export function listen<Kind extends Event>(
  target: EventTarget | undefined,
  types: string[],
  listener: (event: Kind) => void,
): Stop {
  for (const type of types)
    target?.addEventListener?.(type, listener as EventListener, { capture: true, passive: true });
  return () => {
    for (const type of types)
      target?.removeEventListener?.(type, listener as EventListener, { capture: true });
  };
}

/** The element's own window, which in an iframe portal is not the one that the code runs in. */
export const windowOf = (element: Element) => element.ownerDocument.defaultView ?? window;
