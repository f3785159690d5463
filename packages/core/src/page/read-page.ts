import { MAX_REMEMBERED } from '../color/remember-colors.js';
import type { Rgba } from '../color/rgba.js';
import type { Environment } from '../engine/environment.js';
import { mediaQuery } from './if-available.js';
import { listen, observeAncestors, windowOf, type Stop } from './listen.js';
import { followMoves, noticeMove } from './moves.js';
import { pageColor, rejectPageColor } from './page-color.js';

/** The page's colors at one moment. Only those that have been read are watched. */
export interface PageReading {
  page: Pick<Environment, 'readColor'>;
  isStale(): boolean;
  stop: Stop;
}

const TRANSITION_EVENTS = ['transitionrun', 'transitionstart', 'transitionend', 'transitioncancel'];

const colorsOf = (style: string | null) => `${style?.match(/(--|color)[^;]*/g)}`;

/** An inline style that only moves an element, as an animation's does on every frame, is no theme. */
const mayRecolor = ({ attributeName, oldValue, target }: MutationRecord) =>
  attributeName !== 'style' || colorsOf(oldValue) !== colorsOf((target as Element).getAttribute('style'));

/** The usual ways to change a theme, each of which is heard of before the browser paints it. */
const listenForThemes = (element: Element, onHint: () => void): Stop[] => [
  observeAncestors(element, (records) => records.some(mayRecolor) && onHint()),
  listen(mediaQuery(windowOf(element), '(prefers-color-scheme: dark)'), ['change'], onHint),
  // For `:has(:checked)`, and for a style sheet that arrives.
  listen(element.ownerDocument, ['change'], onHint),
  listen(element.ownerDocument, ['load'], ({ target }) => (target as HTMLLinkElement).sheet && onHint()),
];

/**
 * Reads CSS colors in an element, and calls `onHint` when they may have changed. Each color
 * is also given to an empty element, whose transition tells of any other change a frame later.
 */
export function readPage(element: Element, onHint: () => void): PageReading {
  const colors = new Map<string, Rgba | undefined>();
  const samples: [style: CSSStyleDeclaration, color: string][] = [];
  const create = () => element.ownerDocument.createElement('span');
  let root: ShadowRoot | undefined;
  let stops: Stop[] | undefined = [];

  function watch(color: string): void {
    if (!stops) return;
    if (!root) {
      // Closed, to be out of reach of the page's rules and of tools that copy the page.
      const box = element.appendChild(create());
      box.style.cssText = 'all:unset!important;position:absolute!important';
      root = box.attachShadow({ mode: 'closed' });
      stops.push(
        () => box.remove(),
        followMoves(element, () => listenForThemes(element, onHint)),
        listen(root, ['transitionrun'], onHint),
        listen(root, TRANSITION_EVENTS, (event) => event.stopPropagation()),
      );
    }
    const sample = root.appendChild(create());
    Object.assign(sample.style, { color, transition: 'color 1ms step-start', forcedColorAdjust: 'none' });
    const style = windowOf(element).getComputedStyle(sample);
    samples.push([style, style.color]);
  }

  return {
    page: {
      readColor(color, option) {
        if (!colors.has(color)) {
          if (colors.size >= MAX_REMEMBERED)
            return pageColor(element, color) ?? rejectPageColor(element, color, option);
          colors.set(color, pageColor(element, color));
          watch(color);
        }
        return colors.get(color) ?? rejectPageColor(element, color, option);
      },
    },
    isStale() {
      // A detached element has no colors at all.
      if (!root || !element.isConnected) return false;
      noticeMove(element);
      return samples.some(([style, color]) => style.color !== color);
    },
    stop() {
      stops?.forEach((stop) => stop());
      stops = undefined;
    },
  };
}
