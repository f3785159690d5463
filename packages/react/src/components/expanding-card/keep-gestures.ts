import type { Listen } from '../listeners.js';

const SWIPER_OPT_OUTS = ['swiper-no-swiping', 'swiper-no-mousewheel'];

/** What Swiper puts on its element. `keyboard` is there with its Keyboard module, until it is destroyed. */
interface SwiperElement extends Element {
  swiper?: { keyboard?: { enabled: boolean; enable(): void; disable(): void } };
}

/** A `touchcancel` at the position of a mouse or touch event, with the lists that touch listeners read. */
function touchCancelAt(event: Event, target: Element): Event {
  const page = target.ownerDocument.defaultView ?? window;
  const point: Partial<Touch> = (event as TouchEvent).changedTouches?.[0] ?? event;
  const { identifier = 0, clientX, clientY, pageX, pageY, screenX, screenY } = point;
  const touch = { identifier, target, clientX, clientY, pageX, pageY, screenX, screenY };
  if (page.Touch && page.TouchEvent)
    return new page.TouchEvent('touchcancel', { changedTouches: [new page.Touch(touch)] });
  // Firefox and Safari on a desktop have neither constructor.
  const lists = { touches: [], targetTouches: [], changedTouches: [touch] };
  return Object.assign(new page.UIEvent('touchcancel'), lists);
}

/**
 * Keeps drags and the wheel in a dialog from moving a carousel or a smooth scroller around it.
 * No event is stopped: React and the page's own handlers listen further out still.
 */
export function keepGestures(dialog: HTMLElement, listen: Listen): void {
  const on = (types: string[], listener: (event: Event) => void, capture = false) =>
    types.forEach((type) => listen(dialog, type, listener, { capture, passive: true }));

  dialog.setAttribute('data-lenis-prevent', '');

  // Swiper looks for these on any ancestor, so they are there only once an event is past the article's own.
  const starts = ['pointerdown', 'touchstart', 'wheel'];
  on(starts, () => dialog.classList.remove(...SWIPER_OPT_OUTS), true);
  on(starts, () => dialog.classList.add(...SWIPER_OPT_OUTS));

  // Embla has no such mark, so its drag is canceled before it hears of the first move. It listens on an
  // element around the one that it translates. A page with no translated ancestor gets no event.
  let pressed = false;
  on(['mousedown', 'touchstart'], () => (pressed = true));
  on(['mouseup', 'touchend'], () => (pressed = false));
  on(['mousemove', 'touchmove'], (event) => {
    if (!pressed) return;
    pressed = false;
    const track = dialog.closest('[style*=translate]');
    for (let outer = track?.parentElement; outer; outer = outer.parentElement)
      outer.dispatchEvent(touchCancelAt(event, outer));
  });
}

/**
 * Turns off the keyboard of each Swiper behind the dialog, and returns a function that turns them on again.
 * Swiper listens on the document and takes the arrow and page keys wherever the focus is.
 */
export function pauseCarouselKeys(dialog: HTMLElement): () => void {
  const paused = [
    ...dialog.ownerDocument.querySelectorAll<SwiperElement>('.swiper, swiper-container'),
  ].filter((element) => element.swiper?.keyboard?.enabled && !dialog.contains(element));
  for (const { swiper } of paused) swiper?.keyboard?.disable();
  return () => paused.forEach(({ swiper }) => swiper?.keyboard?.enable());
}
