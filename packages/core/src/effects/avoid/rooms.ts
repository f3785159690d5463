import { clamp, smoothstep } from '../../mesh/noise.js';
import type { Box } from '../effect.js';
import { contains } from './shape.js';
import { Room, type Needs } from './room.js';

/** Seconds in which a room opens, and in which one closes. */
const OPEN = 0.2;
const CLOSE = 0.3;

const overlaps = (a: Box, b: Box) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const isAlike = (a: Needs, b: Needs) => a.way === b.way && a.side === b.side;

/** The rooms that are open, opening or closing. */
export class Rooms {
  list: Room[] = [];
  private isNew = true;

  /** Heads for room at these boxes. The first ones have it from the start. */
  want(wanted: { box: Box; needs: Needs }[], height: number): void {
    const kinds = new Map<string, { needs: Needs; age: number; boxes: Box[] }>();
    for (const { box, needs } of wanted) {
      // A line that overlaps an earlier one is the same line, grown, nudged or recolored, and keeps its age.
      // Only a line that needs more of the same change starts again, while its earlier room holds.
      const earlier = this.list.filter(
        (room) =>
          !(isAlike(room.needs, needs) && room.needs.depth < needs.depth) &&
          room.boxes.some((old) => overlaps(old, box)),
      );
      const age = this.isNew ? 2 : Math.max(0, ...earlier.map(({ age }) => age));
      const key = [age, Object.values(needs)].join();
      if (!kinds.has(key)) kinds.set(key, { needs, age, boxes: [] });
      kinds.get(key)?.boxes.push(box);
    }
    const closing = this.list.flatMap(({ needs, boxes, age }) => {
      // Text that takes a new theme has it at once, so its old room must not linger.
      const heirs = wanted.filter((next) => !isAlike(next.needs, needs) || next.needs.depth === needs.depth);
      const left = boxes.filter((old) => !heirs.some(({ box }) => contains(box, old)));
      return left.length ? [new Room(needs, left, age, false, height)] : [];
    });
    const opening = [...kinds.values()].map(
      ({ needs, boxes, age }) => new Room(needs, boxes, age, true, height),
    );
    this.list = [...opening, ...closing];
    this.isNew = false;
  }

  /** Returns whether any room is still on its way. */
  ease(elapsed: number): boolean {
    for (const room of this.list) {
      if (room.isWanted) room.age = room.age + elapsed / OPEN < 1 ? room.age + elapsed / OPEN : 2;
      else room.age -= elapsed / CLOSE;
      room.strength = smoothstep(clamp(room.age));
    }
    this.list = this.list.filter(({ isWanted, age }) => isWanted || age > 0);
    return this.list.some(({ isWanted, age }) => !isWanted || age < 2);
  }
}
