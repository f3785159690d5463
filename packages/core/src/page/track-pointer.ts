import type { Pointer } from '../effects/effect.js';
import type { Stop } from './listen.js';
import { watchPointer, type PointerPosition } from './watch-pointer.js';

export interface PointerTracker {
  pointer: Pointer;
  /** Moves `pointer` toward the real one, alike at any frame rate. Returns whether it is still on its way. */
  ease(elapsed: number): boolean;
  stop: Stop;
}

/** Seconds in which the position, and the presence, close about two thirds of their gap. */
const POSITION_LAG = 0.06;
const PRESENCE_LAG = 0.14;

export function trackPointer(element: Element, onMove: () => void): PointerTracker {
  const pointer = { x: 0, y: 0, presence: 0 };
  let goal: PointerPosition = { x: 0, y: 0, inside: false };

  return {
    pointer,
    ease(elapsed) {
      // A pointer that arrives appears where it is, rather than flying in from where it left.
      const left = pointer.presence ? Math.exp(-elapsed / POSITION_LAG) : 0;
      const x = (pointer.x - goal.x) * left;
      const y = (pointer.y - goal.y) * left;
      const presence = (pointer.presence - +goal.inside) * Math.exp(-elapsed / PRESENCE_LAG);
      const moving = Math.abs(x) + Math.abs(y) > 0.2 || Math.abs(presence) > 0.004;
      pointer.x = goal.x + x * +moving;
      pointer.y = goal.y + y * +moving;
      pointer.presence = +goal.inside + presence * +moving;
      return moving;
    },
    stop: watchPointer(element, (position) => {
      goal = position;
      onMove();
    }),
  };
}
