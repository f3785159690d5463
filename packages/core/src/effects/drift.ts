import type { KeyedMesh } from '../mesh/mesh.js';
import { wave } from '../mesh/noise.js';
import { fields, number, share } from '../options/rules.js';

export interface DriftOptions {
  /** How far vertices wander, from 0 to 1. At 1 they go as far as they can with no triangle turning over. */
  amount?: number;
  /** How fast they wander; 1 is about ten seconds a round. */
  speed?: number;
}

export const driftOptions = fields<Required<DriftOptions>>({ amount: share(0.9), speed: number(1) });

/** A wave with a phase and a pace of its own, from the low 16 bits of `key`. It averages one round in `turns`. */
export const ownWave = (key: number, turns: number): number =>
  wave((key & 255) / 256 + turns * (0.6 + ((key >> 8) & 255) / 320));

/** Moves each vertex along its own looping path, within the circle of its `room`. */
export function drift(
  { points, pointKeys }: KeyedMesh,
  room: Float32Array,
  options: Required<DriftOptions>,
  time: number,
): void {
  const turns = (time * options.speed) / 10;
  for (let vertex = 0; vertex < room.length; vertex++) {
    const x = ownWave(pointKeys[vertex] & 0xffff, turns);
    const y = ownWave(pointKeys[vertex] >>> 16, turns);
    const reach = room[vertex] * options.amount;
    // Maps the square that x and y span onto the unit disk.
    points[vertex * 2] += x * Math.sqrt(1 - (y * y) / 2) * reach;
    points[vertex * 2 + 1] += y * Math.sqrt(1 - (x * x) / 2) * reach;
  }
}
