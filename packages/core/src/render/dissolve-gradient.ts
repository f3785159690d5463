import { WAYS, type Way } from '../effects/dissolve-ways.js';
import type { Dissolve } from '../effects/dissolve.js';
import { clamp } from '../mesh/noise.js';
import { meanColor, type Patch } from './thumbnail.js';

function shareOfWay(way: Way, { u, v }: Patch): number {
  const across = u - way.from[0];
  const down = v - way.from[1];
  if ('step' in way) return across * way.step[0] + down * way.step[1];
  const out = Math.hypot(across, down) / way.radius;
  return way.inward ? 1 - out : out;
}

const percent = (share: number) => `${Math.round(share * 100)}%`;

/**
 * A CSS gradient that runs the way of a dissolve, and is as empty as the picture from its `end` on.
 * `spell` is given the mean color at each of `count` stops, and returns them in CSS.
 */
export function dissolveGradient(
  patches: Patch[],
  { toward, end }: Dissolve,
  count: number,
  spell: (colors: number[][]) => string[],
): string {
  const way: Way = WAYS[toward];
  const last = count - 1;
  // The last stop takes only what lies past the end.
  const stopOf = (share: number) =>
    share >= end ? last : clamp(Math.round((share / end) * last), 0, last - 1);
  const groups = Array.from({ length: count }, (_, stop) => ({
    share: (stop / last) * end,
    patches: patches.filter((patch) => stopOf(shareOfWay(way, patch)) === stop),
  })).filter((group) => group.patches.length);

  const inward = 'inward' in way;
  const stops = spell(groups.map((group) => meanColor(group.patches))).map(
    (color, index) => `${color} ${percent(inward ? 1 - groups[index].share : groups[index].share)}`,
  );
  if (inward) stops.reverse();
  // Older browsers need two.
  if (stops.length < 2) stops.push(stops[0]);
  if ('step' in way) return `linear-gradient(to ${toward},${stops.join()})`;
  const radius = percent(way.radius);
  return `radial-gradient(${radius} ${radius} at ${way.from.map(percent).join(' ')},${stops.join()})`;
}
