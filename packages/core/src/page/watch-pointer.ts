import type { Point } from '../mesh/mesh.js';
import { listen, listenToScrolls } from './listen.js';
import { followMoves, noticeMove } from './moves.js';

/** The pointer in an element's own CSS pixels. After it leaves, `x` and `y` stay where it last was inside. */
export interface PointerPosition extends Point {
  /** Whether it is over the element. */
  inside: boolean;
}

const POINTER_EVENTS = ['pointermove', 'pointerdown', 'pointerup', 'pointerout', 'pointercancel'];

/**
 * Tracks a mouse, pen or finger over an element, even where other elements cover it. It does not block clicks or
 * scrolling. Returns a function that stops the tracking.
 */
export function watchPointer(element: Element, onChange: (position: PointerPosition) => void): () => void {
  let position: PointerPosition = { x: 0, y: 0, inside: false };
  let last: PointerEvent | Touch | undefined;

  function locate(): void {
    const box = last && element.getBoundingClientRect();
    const across = last && box ? (last.clientX - box.left) / box.width : NaN;
    const down = last && box ? (last.clientY - box.top) / box.height : NaN;
    if (across >= 0 && across <= 1 && down >= 0 && down <= 1) {
      // The box is scaled by transforms and the offset size is not. SVG elements have no offset size.
      const { offsetWidth = element.clientWidth, offsetHeight = element.clientHeight } =
        element as HTMLElement;
      position = { x: across * offsetWidth, y: down * offsetHeight, inside: true };
      onChange(position);
    } else if (position.inside) {
      position = { ...position, inside: false };
      onChange(position);
    }
  }

  function onPointer(event: PointerEvent): void {
    // When a finger starts to scroll, its pointer is canceled and goes out, and only touch events go on.
    const ends = event.type === 'pointercancel' || (event.type === 'pointerout' && !event.relatedTarget);
    const isFinger = event.pointerType === 'touch';
    if (ends && isFinger) return;
    last = ends || (isFinger && event.type === 'pointerup') ? undefined : event;
    locate();
  }

  function onTouch({ touches }: TouchEvent): void {
    last = touches[0];
    locate();
  }

  return followMoves(element, () => [
    listen(element.ownerDocument, POINTER_EVENTS, onPointer),
    listen(element.ownerDocument, ['touchmove', 'touchend', 'touchcancel'], onTouch),
    // A scroll moves the element under a pointer that rests.
    listenToScrolls(element, locate),
    listen(element, ['pointerover'], () => noticeMove(element)),
  ]);
}
