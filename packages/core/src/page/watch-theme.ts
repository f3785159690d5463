import type { ReadColor, Rgba } from '../color/rgba.js';
import { sameValue } from '../options/same-value.js';
import { ancestorsOf, listen, windowOf, type Stop } from './listen.js';
import { pageColor, rejectPageColor } from './page-color.js';

export interface Theme {
  read: ReadColor;
  /** Reads every color again, and returns a number that goes up whenever one has changed. */
  version(): number;
  /** Forgets the colors and stops watching, until the next `read`. */
  stop: Stop;
}

/** Reads the colors that depend on the page. From the first one on, calls `onHint` when they may have changed. */
export function watchTheme(element: Element, onHint: () => void): Theme {
  const known = new Map<string, Rgba | undefined>();
  let version = 0;
  let watched: Node[] = [];
  let stops: Stop[] = [];

  function unwatch(): void {
    for (const stop of stops) stop();
    stops = [];
    watched = [];
  }

  /** Starts again if the element has been moved, which may be to another window. */
  function watch(): void {
    const ancestors = ancestorsOf(element);
    if (sameValue(ancestors, watched)) return;
    unwatch();
    watched = ancestors;
    const page = windowOf(element);
    const observer = new page.MutationObserver(onHint);
    for (const node of ancestors) observer.observe(node, { attributes: true });
    stops = [
      () => observer.disconnect(),
      listen(page.matchMedia?.('(prefers-color-scheme: dark)'), ['change'], onHint),
      // A theme can also arrive with a style sheet, or at the end of a CSS transition.
      listen(element.ownerDocument, ['load', 'transitionend'], onHint),
    ];
  }

  return {
    read(color, option) {
      if (!known.size) watch();
      if (!known.has(color)) known.set(color, pageColor(element, color));
      return known.get(color) ?? rejectPageColor(element, color, option);
    },
    version() {
      // A detached element has no colors at all.
      if (!known.size || !element.isConnected) return version;
      watch();
      for (const [color, before] of known) {
        known.set(color, pageColor(element, color));
        if (!sameValue(known.get(color), before)) version++;
      }
      return version;
    },
    stop() {
      known.clear();
      unwatch();
    },
  };
}
