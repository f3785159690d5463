// The page's pause switch: an attribute on any ancestor. The visitor's choice for the root element is kept in localStorage.
import { ifAvailable } from './if-available.js';
import { ancestorsOf } from './listen.js';

export const PAUSED = 'data-triangles-paused';
const STORAGE_KEY = 'triangle-kit:paused';

/** The events of a window after which the stored choice may be another. */
export const STORAGE_EVENTS = ['storage', 'pageshow'];

/** React writes `false` as "false". */
export const isPaused = (element: Element): boolean =>
  [element, ...ancestorsOf(element)].some(
    (node) => ((node as Element).getAttribute?.(PAUSED) ?? 'false') !== 'false',
  );

/** The stored choice as each document last saw it. */
const known = /* @__PURE__ */ new WeakMap<Document, boolean>();

/** Applies the stored choice if that has changed, and so leaves alone an attribute that the page has set itself. */
export function restorePause(document: Document): void {
  ifAvailable(() => {
    const stored = !!document.defaultView?.localStorage.getItem(STORAGE_KEY);
    if (stored !== !!known.get(document)) document.documentElement.toggleAttribute(PAUSED, stored);
    known.set(document, stored);
  });
}

/** Pauses or resumes the whole page, and stores the choice. */
export function setPaused(document: Document, paused: boolean): void {
  if (paused) document.documentElement.setAttribute(PAUSED, '');
  else document.documentElement.removeAttribute(PAUSED);
  // If storage is blocked or full, the choice lasts until the page is left.
  ifAvailable(() => {
    const storage = document.defaultView?.localStorage;
    if (paused) storage?.setItem(STORAGE_KEY, 'true');
    else storage?.removeItem(STORAGE_KEY);
    known.set(document, paused);
  });
}
