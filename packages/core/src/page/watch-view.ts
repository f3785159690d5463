import type { Size } from '../mesh/mesh.js';
import { mediaQuery, observe } from './if-available.js';
import { listen, observeAncestors, windowOf, type Stop } from './listen.js';
import { followMoves, noticeMove } from './moves.js';
import { isPaused, PAUSED, restorePause, STORAGE_EVENTS } from './paused.js';

/** How an element is being seen. The size is that of its content box, and 0 while it is not laid out. */
export interface View extends Size {
  /** The screen's pixels for each of the page's. */
  pixelRatio: number;
  /** The page's pixels for each of the element's: from CSS `zoom`, and from transforms that enlarge it. */
  zoom: number;
  onScreen: boolean;
  printing: boolean;
  reducedMotion: boolean;
  /** Whether it is under `data-triangles-paused`. */
  paused: boolean;
}

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';
/** Milliseconds for which a transform must have rested, so that an animated one costs no drawing. */
const SETTLED = 150;
const MAX_SCALE = 4;

/** The canvas pixels to spend on each of the element's. */
export const canvasRatio = ({ pixelRatio, zoom }: View, maxPixelRatio: number): number =>
  Math.min(pixelRatio, maxPixelRatio) * zoom;

/** How many pixels an element lies outside its window: under 0 if it reaches into it, and Infinity if it is not laid out. */
export function distanceFromView(element: Element): number {
  const { top, right, bottom, left, width } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(element);
  return width ? Math.max(-bottom, top - innerHeight, -right, left - innerWidth) : Infinity;
}

/** Unlike a bounding box, the computed size ignores transforms; unlike `clientWidth`, it keeps fractions. */
function contentSize(element: Element): Size {
  const style = windowOf(element).getComputedStyle(element);
  const pixels = (name: string) => parseFloat(style.getPropertyValue(name)) || 0;
  const inset = (side: string) =>
    style.boxSizing === 'border-box' ? pixels(`padding-${side}`) + pixels(`border-${side}-width`) : 0;
  const along = (client: number, size: string, start: string, end: string) =>
    client && pixels(size) ? pixels(size) - inset(start) - inset(end) : client;
  return {
    width: along(element.clientWidth, 'width', 'left', 'right'),
    height: along(element.clientHeight, 'height', 'top', 'bottom'),
  };
}

/** Transforms count in quarters, so that a slight one changes nothing. Of the two sides the lesser, as a rotation widens a box too. */
function zoomOf(element: HTMLElement): number {
  const zoom = element.currentCSSZoom || 1;
  const { width, height } = element.getBoundingClientRect();
  const scale = Math.min(width / element.offsetWidth, height / element.offsetHeight) / zoom;
  return zoom * (scale > 1 ? Math.min(Math.round(scale * 4) / 4, MAX_SCALE) : 1);
}

/** Returns an element's view, and gives each new one to `onChange` before the next paint, so that a redraw leaves no blank frame. */
export function watchView(
  element: HTMLElement,
  onChange: (view: View) => void,
  printing = false,
): [View, Stop] {
  // A first guess, since an observer's first word comes after the paint.
  let onScreen = distanceFromView(element) < 0;
  let zoom = 1;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopRatio: Stop | undefined;

  function measure(): View {
    const page = windowOf(element);
    const pixelRatio = page.devicePixelRatio;
    // There is no event for the ratio, only for leaving a given one.
    stopRatio?.();
    stopRatio = listen(mediaQuery(page, `(resolution: ${pixelRatio}dppx)`), ['change'], update);
    const reducedMotion = !!mediaQuery(page, REDUCED_MOTION)?.matches;
    zoom = zoomOf(element);
    return {
      ...contentSize(element),
      pixelRatio,
      zoom,
      onScreen,
      printing,
      reducedMotion,
      paused: isPaused(element),
    };
  }

  function update(): void {
    noticeMove(element);
    onChange(measure());
  }

  /** No observer tells of a transform. */
  function checkZoomSoon(): void {
    clearTimeout(timer);
    if (onScreen) timer = setTimeout(() => zoomOf(element) !== zoom && update(), SETTLED);
  }

  function onAttributes(records: MutationRecord[]): void {
    if (records.some(({ attributeName }) => attributeName === PAUSED)) update();
    else checkZoomSoon();
  }

  function onCrossings(entries: IntersectionObserverEntry[]): void {
    onScreen = entries[entries.length - 1].intersectionRatio > 0;
    update();
  }

  function watch(): Stop[] {
    const page = windowOf(element);
    // In the screen's pixels, a change of `zoom` is a resize too. Safari has no such box.
    const hasDeviceBox = 'devicePixelContentBoxSize' in (page.ResizeObserverEntry?.prototype ?? {});
    const box = hasDeviceBox ? 'device-pixel-content-box' : 'content-box';
    const resizes = observe(page.ResizeObserver, [element], update, { box });
    // To an observer, a box that only touches the edge already intersects.
    const crossings = observe(page.IntersectionObserver, [element], onCrossings, { threshold: [0, 1e-9] });
    if (!crossings) onScreen = true;
    return [
      () => resizes?.disconnect(),
      () => crossings?.disconnect(),
      () => stopRatio?.(),
      () => clearTimeout(timer),
      followMoves(element, () => [observeAncestors(element, onAttributes)]),
      listen(page, STORAGE_EVENTS, () => restorePause(element.ownerDocument)),
      listen(page, ['resize', 'transitionend', 'animationend'], checkZoomSoon),
      listen(mediaQuery(page, REDUCED_MOTION), ['change'], update),
      listen(page, ['beforeprint', 'afterprint'], ({ type }) => {
        printing = type === 'beforeprint';
        update();
      }),
    ];
  }

  // Before the first frame, so that a picture need not wait for a pause button to hydrate.
  restorePause(element.ownerDocument);
  // Only for another window: to observe anew within a resize is an error.
  const stop = followMoves(element, watch, () => [element.ownerDocument]);
  return [measure(), stop];
}
