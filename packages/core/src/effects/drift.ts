import type { KeyedMesh } from '../mesh/mesh.js';
import { limitRoom, pinOutline } from '../mesh/room.js';
import { fields, number, share, toggle } from '../options/rules.js';
import type { Effect } from './effect.js';
import { onDisk, ownWave } from './own-wave.js';

export interface DriftOptions {
  /** How far vertices wander, from 0 to 1. At 1 they go as far as they can without flipping a triangle. */
  amount?: number;
  /**
   * How fast they wander; at 1, a cycle takes about ten seconds. Changing this makes the picture jump. For a smooth
   * change, use the player's `speed`.
   */
  speed?: number;
}

/** Moves each vertex along its own closed path, within `amount` of the circle of its `room`. */
function wander(
  { points, pointKeys }: KeyedMesh,
  room: Float32Array,
  amount: number,
  turns: number,
  perLoop: number,
): void {
  for (let vertex = 0; vertex < room.length; vertex++) {
    const x = ownWave(pointKeys[vertex] & 0xffff, turns, perLoop);
    const y = ownWave(pointKeys[vertex] >>> 16, turns, perLoop);
    const reach = room[vertex] * amount;
    points[vertex * 2] += onDisk(x, y) * reach;
    points[vertex * 2 + 1] += onDisk(y, x) * reach;
  }
}

export const drift: Effect<Required<DriftOptions>> = {
  rule: toggle(fields<Required<DriftOptions>>({ amount: share(0.9), speed: number(1) })),
  moves: ({ amount, speed }) => !!(amount && speed),

  setUp({ amount, speed }, { mesh, hasMotion, options: { loop = 0 }, notes, keep }) {
    const pins = keep(() => pinOutline(mesh, mesh));
    const room = pins.slice();
    limitRoom(mesh, room);
    notes.swell = { amount, speed };
    return {
      move({ time }) {
        if (hasMotion) {
          room.set(pins);
          limitRoom(mesh, room);
        }
        wander(mesh, room, amount, (time * speed) / 10, (loop * speed) / 10);
      },
    };
  },
};
