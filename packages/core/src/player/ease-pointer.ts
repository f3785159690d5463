import type { PointerState } from '../effects/effect.js';
import type { PointerPosition } from './watch-pointer.js';

/** Seconds in which the position, and the presence, close about two thirds of their gap. */
const POSITION_LAG = 0.06;
const PRESENCE_LAG = 0.14;

/** Moves `pointer` toward `goal`, alike at any frame rate. Returns whether it is still on its way. */
export function easePointer(pointer: PointerState, goal: PointerPosition, elapsed: number): boolean {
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
}
