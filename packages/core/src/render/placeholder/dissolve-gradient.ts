import { WAYS, type Way } from '../../effects/dissolve-ways.js';
import type { Dissolve } from '../../effects/dissolve-options.js';
import type { Frame } from '../../frame/frame.js';
import { clamp } from '../../mesh/noise.js';
import type { Gradient } from './gradient.js';
import { meanColor, type Patch } from './thumbnail.js';

const LAST_STOP = 7;

function shareOfWay(way: Way, { u, v }: Patch): number {
  const across = u - way.from[0];
  const down = v - way.from[1];
  if ('step' in way) return across * way.step[0] + down * way.step[1];
  const out = Math.hypot(across, down) / way.radius;
  return way.inward ? 1 - out : out;
}

const percent = (share: number) => `${Math.round(share * 100)}%`;

/** A gradient in the direction of a dissolve. Past `end`, it is as empty as the picture. */
export function dissolveGradient(
  frame: Frame,
  patchesOf: (frame: Frame) => Patch[],
  { toward, end }: Dissolve,
): Gradient {
  const way: Way = WAYS[toward];
  const patches = patchesOf(frame);
  // The last stop averages only the patches past the end.
  const stopOfPatch = patches
    .map((patch) => shareOfWay(way, patch))
    .map((share) =>
      share >= end ? LAST_STOP : clamp(Math.round((share / end) * LAST_STOP), 0, LAST_STOP - 1),
    );
  const used = [...new Set(stopOfPatch)].sort();
  return {
    stopsIn(other) {
      const own = other === frame ? patches : patchesOf(other);
      return used.map((stop) => meanColor(own.filter((_, i) => stopOfPatch[i] === stop)));
    },
    write(colors) {
      const inward = 'inward' in way;
      const shares = used.map((stop) => (stop / LAST_STOP) * end);
      const stops = colors.map((color, i) => `${color} ${percent(inward ? 1 - shares[i] : shares[i])}`);
      if (inward) stops.reverse();
      // Older browsers need two stops.
      if (stops.length < 2) stops.push(stops[0]);
      if ('step' in way) return `linear-gradient(to ${toward},${stops.join()})`;
      const radius = percent(way.radius);
      return `radial-gradient(${radius} ${radius} at ${way.from.map(percent).join(' ')},${stops.join()})`;
    },
  };
}
