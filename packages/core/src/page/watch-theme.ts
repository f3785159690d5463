import type { ReadColor, Rgba } from '../color/rgba.js';
import { listen, windowOf, type Stop } from './listen.js';
import { pageColor, rejectPageColor } from './page-color.js';

export interface Theme {
  read: ReadColor;
  /** Reads every color again, and returns whether any changed. */
  recheck(): boolean;
  /** Forgets the colors and stops watching, until the next `read`. */
  stop: Stop;
}

/** Reads the colors that depend on the page. From the first one on, calls `onHint` when they may have changed. */
export function watchTheme(element: Element, onHint: () => void): Theme {
  const known = new Map<string, Rgba | undefined>();
  let stops: Stop[] = [];

  function start(): void {
    const page = windowOf(element);
    const observer = new page.MutationObserver(onHint);
    // Up through shadow roots, to their hosts.
    for (let node: Node | undefined = element; (node = node.parentNode ?? (node as ShadowRoot).host);) {
      observer.observe(node, { attributes: true });
    }
    stops = [
      () => observer.disconnect(),
      listen(page.matchMedia?.('(prefers-color-scheme: dark)'), ['change'], onHint),
      // A theme can also arrive with a style sheet, or at the end of a CSS transition.
      listen(element.ownerDocument, ['load', 'transitionend'], onHint),
    ];
  }

  return {
    read(color, option) {
      if (!known.size) start();
      if (!known.has(color)) known.set(color, pageColor(element, color));
      return known.get(color) ?? rejectPageColor(color, option);
    },
    recheck() {
      const before = [...known.values()].join(' ');
      for (const color of known.keys()) known.set(color, pageColor(element, color));
      return before !== [...known.values()].join(' ');
    },
    stop() {
      known.clear();
      for (const stop of stops.splice(0)) stop();
    },
  };
}
