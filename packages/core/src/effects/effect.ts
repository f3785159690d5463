import type { KeyedMesh, Point, Size } from '../mesh/mesh.js';

/** The pointer in the view's own pixels. `presence` eases from 0 to 1 as it arrives, and back as it leaves. */
export interface PointerState extends Point {
  presence: number;
}

/** The mesh that effects work on. Its `points` are this frame's, so each effect sees those before it. */
export interface LiveMesh extends KeyedMesh, Size {}

/** A coordinate that glides to the pointer's while the pointer is there, if it follows it. */
export const following = (home: number, pointer: PointerState, axis: keyof Point, follow: unknown): number =>
  follow ? home + (pointer[axis] - home) * pointer.presence : home;
