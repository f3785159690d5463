import { clamp, smoothstep } from '../../mesh/noise.js';
import type { Box } from '../effect.js';
import { contains } from './geometry.js';
import { Zone, type Needs } from './zone.js';

/** Seconds in which a zone opens, and in which one closes. */
const OPEN = 0.2;
const CLOSE = 0.3;

const overlaps = (a: Box, b: Box) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The zones that are open, opening or closing. */
export class Zones {
  list: Zone[] = [];
  private isNew = true;

  /**
   * Opens zones for these boxes and closes the others. The zones of the first call are open at once.
   * `isRebuilt` is true in the first frame after a change of options or theme.
   */
  want(wanted: { box: Box; needs: Needs }[], height: number, isRebuilt: boolean): void {
    // Needs that differ only in depth ease into each other. Other changes, as of a theme, apply at once.
    const eases = (a: Needs, b: Needs) => !isRebuilt && a.method === b.method && a.side === b.side;
    const kinds = new Map<string, { needs: Needs; age: number; boxes: Box[] }>();
    for (const { box, needs } of wanted) {
      // A line that overlaps an earlier one is the same line, grown, nudged or recolored, and keeps its age.
      // Only a line that needs a greater depth starts again, while its earlier zone holds.
      const earlier = this.list.filter(
        (zone) =>
          !(eases(zone.needs, needs) && zone.needs.depth < needs.depth) &&
          zone.boxes.some((old) => overlaps(old, box)),
      );
      const age = this.isNew ? 2 : Math.max(0, ...earlier.map(({ age }) => age));
      const key = [age, Object.values(needs)].join();
      if (!kinds.has(key)) kinds.set(key, { needs, age, boxes: [] });
      kinds.get(key)?.boxes.push(box);
    }
    const closing = this.list.flatMap(({ needs, boxes, age }) => {
      const successors = wanted.filter(
        (next) => !eases(next.needs, needs) || next.needs.depth === needs.depth,
      );
      const left = boxes.filter((old) => !successors.some(({ box }) => contains(box, old)));
      return left.length ? [new Zone(needs, left, age, false, height)] : [];
    });
    const opening = [...kinds.values()].map(
      ({ needs, boxes, age }) => new Zone(needs, boxes, age, true, height),
    );
    this.list = [...opening, ...closing];
    this.isNew = false;
  }

  /** Returns whether any zone is still opening or closing. */
  ease(elapsed: number): boolean {
    for (const zone of this.list) {
      if (zone.isWanted) zone.age = zone.age + elapsed / OPEN < 1 ? zone.age + elapsed / OPEN : 2;
      else zone.age -= elapsed / CLOSE;
      zone.strength = smoothstep(clamp(zone.age));
    }
    this.list = this.list.filter(({ isWanted, age }) => isWanted || age > 0);
    return this.list.some(({ isWanted, age }) => !isWanted || age < 2);
  }
}
