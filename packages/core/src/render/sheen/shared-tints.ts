import type { Wash } from '../../frame/sheen.js';
import { clamp } from '../../mesh/noise.js';

/** The most by which red, green and blue may be off at a facet's far corner. The eye minds green most. */
const TOLERANCE = [6, 4, 7];

/** A weaker wash is held to the tints of one with this level, so that it keeps its hue. */
const LEAST_LEVEL = 0.08;

/** For one channel of a tint: the values that suit some facets, and a weighted sum of those that they have. */
interface Range {
  least: number;
  most: number;
  sum: number;
  weight: number;
}

const overlap = (a: Range, b: Range): Range => ({
  least: Math.max(a.least, b.least),
  most: Math.min(a.most, b.most),
  sum: a.sum + b.sum,
  weight: a.weight + b.weight,
});

/** The highest opacity that a wash gives to the tint with this channel. */
export const levelOf = ({ levels: [a, b, c] }: Wash, channel: number): number =>
  channel < 3 ? -Math.min(a, b, c) : Math.max(a, b, c);

/**
 * Sorts facets into groups that can have one shade and one shine. A wash may be too weak by `slack` times the
 * tolerance, but never too strong by more than it, which is what `bounds.ts` leaves room for.
 */
export function shareTints(slack: number) {
  const groups: Range[][] = [];

  /** Puts a facet in a group and returns the group's index. `distances` are from its tints to its own color. */
  function join(wash: Wash, distances: number[]): number {
    const ranges = Array.from(wash.tints, (value, i) => {
      const level = Math.max(levelOf(wash, i), LEAST_LEVEL);
      const leeway = TOLERANCE[i % 3] / level;
      // Past the facet's own color, a shade would lighten it.
      const weaker = clamp(distances[i], leeway, leeway * slack);
      const [below, above] = i < 3 ? [leeway, weaker] : [weaker, leeway];
      return { least: value - below, most: value + above, sum: value * level ** 2, weight: level ** 2 };
    });
    const index = groups.findIndex((group) =>
      ranges.every(({ least, most }, i) => least <= group[i].most && most >= group[i].least),
    );
    if (index < 0) return groups.push(ranges) - 1;
    groups[index] = ranges.map((range, i) => overlap(range, groups[index][i]));
    return index;
  }

  /** The tints of each group so far, laid out as in `Wash`. */
  const all = (): Uint8ClampedArray[] =>
    groups.map((group) =>
      Uint8ClampedArray.from(group, ({ least, most, sum, weight }) => clamp(sum / weight, least, most)),
    );

  return { join, all };
}
