import type { Wash } from '../../frame/sheen.js';
import { clamp } from '../../mesh/noise.js';

/** The largest error in red, green and blue at a facet's far corner. The eye is most sensitive to green. */
const TOLERANCE = [6, 4, 7];

/** A weaker wash gets the tolerance of one with this level, so that it keeps its hue. */
const LEAST_LEVEL = 0.08;

/**
 * For one channel of a tint: the range of values that suits a group of facets, and a weighted sum of their own
 * values.
 */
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

/** The highest opacity in a wash of one tint: the shade for channels 0 to 2, and the shine for 3 to 5. */
export const levelOf = ({ levels: [a, b, c] }: Wash, channel: number): number =>
  channel < 3 ? -Math.min(a, b, c) : Math.max(a, b, c);

/**
 * Groups facets that can share one shade and one shine. A wash may become too weak by `slack` times the tolerance.
 * It never becomes too strong by more than the tolerance, which is the margin that `effects/sheen/bounds.ts` allows
 * for.
 */
export function shareTints(slack: number) {
  const groups: Range[][] = [];

  /**
   * Adds a facet to a group and returns the group's index. `distances` are from the facet's tints to its own color.
   */
  function join(wash: Wash, distances: number[]): number {
    const ranges = Array.from(wash.tints, (value, i) => {
      const level = Math.max(levelOf(wash, i), LEAST_LEVEL);
      const leeway = TOLERANCE[i % 3] / level;
      // A tint must not pass the facet's own color, or a shade would lighten the facet.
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
