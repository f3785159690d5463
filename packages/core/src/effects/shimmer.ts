import { fields, number, share, toggle } from '../options/rules.js';
import type { Effect } from './effect.js';
import { ownWave } from './own-wave.js';

export interface ShimmerOptions {
  /** How much triangles brighten and dim, from 0 to 1. */
  amount?: number;
  /**
   * How fast they brighten and dim; at 1, a cycle takes about five seconds. Changing this makes the picture jump.
   * For a smooth change, use the player's `speed`.
   */
  speed?: number;
}

function pulse(
  colors: Uint8ClampedArray,
  keys: Uint32Array,
  amount: number,
  turns: number,
  perLoop: number,
): void {
  for (let triangle = 0; triangle < keys.length; triangle++) {
    // The middle bits, so that the phase does not follow the lightness fuzz in the lowest byte.
    const change = ownWave((keys[triangle] >> 12) & 0xffff, turns, perLoop) * amount;
    for (let i = triangle * 4; i < triangle * 4 + 3; i++) {
      // Partly in proportion, which keeps the hue, and partly not, so that dark colors shimmer too.
      colors[i] += (colors[i] * 0.2 + 24) * change;
    }
  }
}

export const shimmer: Effect<Required<ShimmerOptions>> = {
  rule: toggle(fields<Required<ShimmerOptions>>({ amount: share(0.15), speed: number(1) })),
  moves: ({ amount, speed }) => !!(amount && speed),
  setUp: ({ amount, speed }, { mesh, frame, options: { loop = 0 } }) => ({
    shade: ({ time }) =>
      pulse(frame.colors, mesh.triangleKeys, amount, (time * speed) / 5, (loop * speed) / 5),
  }),
};
