import { ownWave } from '../../effects/own-wave.js';
import { looped } from '../../mesh/looped.js';
import { clamp, hash, smoothstep, wave } from '../../mesh/noise.js';
import type { Lattice } from './lattice.js';
import type { Context } from './options.js';

/** The points at one moment. */
export interface Points {
  /** x, y per point. */
  places: Float32Array;
  /** How near the viewer each is, from 0 to 1, or more under the pointer. Near points are larger and brighter. */
  nearness: Float32Array;
}

/** The radius of a point's own path, in cells. Under a half, so that no two meet: lines would whirl around them. */
const ORBIT = 0.43;

/** The lengths of the swells that roll through the net, in cells. */
const SWELLS = [8.9, 6.1, 4.3];

/** How far a swell carries points toward its crest, as a share of its length. */
const SWAY = 0.022;

/** The farthest that a point gets from its home, in cells. */
export const ROAM = ORBIT + SWAY * (SWELLS[0] + SWELLS[1] + SWELLS[2]);

/** Returns a step that writes every point for a time. */
export function wander({ homes, keys }: Lattice, { places, nearness }: Points, { options, random }: Context) {
  const { cellSize, velocity, loop = 0 } = options;
  // One round of a path is about five times its radius long.
  const pace = velocity / (5 * ORBIT * cellSize);
  const swells = SWELLS.map((cells, index) => {
    const angle = 2 * Math.PI * (random(0) + (index + 0.4 * random(index, 1)) / 3);
    const length = cells * cellSize;
    return { x: Math.cos(angle), y: Math.sin(angle), length, phase: random(index, 2) };
  });

  return (time: number): void => {
    for (let point = 0; point < keys.length; point++) {
      const x = ownWave(keys[point] & 0xffff, time * pace, loop * pace);
      const y = ownWave(keys[point] >>> 16, time * pace, loop * pace);
      // Maps the square that x and y span onto the unit disk.
      places[point * 2] = homes[point * 2] + x * Math.sqrt(1 - (y * y) / 2) * ORBIT * cellSize;
      places[point * 2 + 1] = homes[point * 2 + 1] + y * Math.sqrt(1 - (x * x) / 2) * ORBIT * cellSize;
      nearness[point] = 0.56 + 0.2 * ownWave(hash(keys[point], 1) & 0xffff, time * pace, loop * pace);
    }
    // As on water, points gather on the crests. Each swell bends the plane without folding it, so they still never meet.
    for (let index = 0; index < swells.length; index++) {
      const { x, y, length, phase } = swells[index];
      const rate = (1.6 * velocity) / length;
      const rolled = phase + looped(time * rate, loop * rate, phase * 7);
      for (let point = 0; point < keys.length; point++) {
        const turns = (places[point * 2] * x + places[point * 2 + 1] * y) / length - rolled;
        const shift = wave(turns + 0.25) * SWAY * length;
        places[point * 2] += x * shift;
        places[point * 2 + 1] += y * shift;
        nearness[point] += 0.155 * wave(turns);
      }
    }
    for (let point = 0; point < keys.length; point++) nearness[point] = smoothstep(clamp(nearness[point]));
  };
}
