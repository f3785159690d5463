import { fields, number, share } from '../options/rules.js';
import { ownWave } from './drift.js';

export interface ShimmerOptions {
  /** How much triangles brighten and dim, from 0 to 1. */
  amount?: number;
  /** How fast they do; 1 is about five seconds a round. */
  speed?: number;
}

export const shimmerOptions = fields<Required<ShimmerOptions>>({ amount: share(0.15), speed: number(1) });

export function shimmer(
  colors: Uint8ClampedArray,
  keys: Uint32Array,
  options: Required<ShimmerOptions>,
  time: number,
): void {
  const turns = (time * options.speed) / 5;
  for (let triangle = 0; triangle < keys.length; triangle++) {
    // The middle bits, so that the phase does not follow the lightness fuzz in the lowest byte.
    const change = ownWave((keys[triangle] >> 12) & 0xffff, turns) * options.amount;
    for (let i = triangle * 4; i < triangle * 4 + 3; i++) {
      // Partly in proportion, which keeps the hue, and partly not, so that dark colors shimmer too.
      colors[i] += (colors[i] * 0.2 + 24) * change;
    }
  }
}
