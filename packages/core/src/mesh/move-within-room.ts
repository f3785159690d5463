import type { Mesh } from './mesh.js';
import { limitRoom } from './room.js';

/** Moves the points by `offsets` as far as their room allows, and leaves the remainder in `offsets`. */
export function moveWithinRoom(
  mesh: Mesh,
  offsets: Float32Array,
  pins: Float32Array,
  room: Float32Array,
): void {
  const { points } = mesh;
  // In each step the neighbors move too, so the total can exceed the room there was at the start.
  for (let step = 0; step < 3; step++) {
    room.set(pins);
    limitRoom(mesh, room);
    for (let i = 0; i < points.length; i += 2) {
      const distance = Math.sqrt(offsets[i] ** 2 + offsets[i + 1] ** 2);
      if (!distance) continue;
      const part = Math.min(1, (room[i / 2] * 0.75) / distance);
      for (let axis = i; axis < i + 2; axis++) {
        points[axis] += offsets[axis] * part;
        offsets[axis] *= 1 - part;
      }
    }
  }
}
