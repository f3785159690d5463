import { observe } from './if-available.js';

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

/** What an element is laid out in, from its parent to its document, through slots and shadow roots. */
export function ancestorsOf(node: Node): Node[] {
  const parent = (node as Element).assignedSlot ?? node.parentNode ?? (node as Partial<ShadowRoot>).host;
  // A link's `host` is text.
  return typeof parent === 'object' ? [parent, ...ancestorsOf(parent)] : [];
}

/** Listens for every scroll that can move an element. A scroll event does not leave its shadow root. */
export function listenToScrolls(element: Element, listener: () => void): Stop {
  const roots = new Set(ancestorsOf(element).map((node) => node.getRootNode()));
  const stops = [...roots].map((root) => listen(root, ['scroll'], listener));
  return () => stops.forEach((stop) => stop());
}

/** Observes the attributes of an element and of all that it is laid out in. */
export function observeAncestors(element: Element, listener: MutationCallback): Stop {
  const nodes = [element, ...ancestorsOf(element)];
  const observer = observe(windowOf(element).MutationObserver, nodes, listener, { attributeOldValue: true });
  return () => observer?.disconnect();
}
