import type { Size } from '../mesh/mesh.js';
import { listen, windowOf, type Stop } from './listen.js';

/** How an element is being seen. Its size is 0 while it is not laid out. */
export interface View extends Size {
  pixelRatio: number;
  onScreen: boolean;
  reducedMotion: boolean;
}

/** Returns a live view of an element. `onChange` runs before the next paint, so a redraw in it leaves no blank frame. */
export function watchView(element: Element, onChange: () => void): [View, Stop] {
  const page = windowOf(element);
  const motion = page.matchMedia?.('(prefers-reduced-motion: reduce)');
  const view = { onScreen: true } as View;
  let stopRatio: Stop | undefined;

  function measure(): void {
    // Unlike a bounding box, the computed size ignores transforms; unlike `clientWidth`, it keeps fractions.
    const { width, height } = page.getComputedStyle(element);
    view.width = (element.clientWidth && parseFloat(width)) || element.clientWidth;
    view.height = (element.clientHeight && parseFloat(height)) || element.clientHeight;
    view.reducedMotion = !!motion?.matches;
    if (view.pixelRatio !== page.devicePixelRatio) {
      view.pixelRatio = page.devicePixelRatio;
      // There is no event for the ratio, only for leaving a given one.
      stopRatio?.();
      stopRatio = listen(page.matchMedia?.(`(resolution: ${view.pixelRatio}dppx)`), ['change'], update);
    }
  }

  function update(): void {
    measure();
    onChange();
  }

  measure();
  const stopMotion = listen(motion, ['change'], update);
  const resizes = page.ResizeObserver && new page.ResizeObserver(update);
  const crossings =
    page.IntersectionObserver &&
    new page.IntersectionObserver((entries) => {
      view.onScreen = entries[entries.length - 1].isIntersecting;
      onChange();
    });
  resizes?.observe(element);
  crossings?.observe(element);

  return [
    view,
    () => {
      stopRatio?.();
      stopMotion();
      resizes?.disconnect();
      crossings?.disconnect();
    },
  ];
}
