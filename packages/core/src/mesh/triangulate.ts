import { Part } from '../options/part.js';
import { doubleArea, sidesBeyond, type Size } from './mesh.js';
import { triangulateLattice } from './triangulate-lattice.js';

/** Delaunator is a sixth of a background's weight, and the default grid does without it. */
export const delaunayPart = new Part('grid', () => import('./delaunay.js'));

/**
 * The Delaunay triangles of `points` that reach into the view, or within `margin` of it. `stride` is
 * the length of a row if the points come in rows, each within its own cell, and otherwise 0.
 */
export function triangulate(points: Float32Array, size: Size, margin: number, stride: number): Uint32Array {
  // The corners of a regular grid share a circle, so either diagonal would do, and the choice
  // would change with the size of the view. A slight shear settles it.
  const sheared = () =>
    new Float64Array(points).map((value, i) => (i & 1 ? value : value + points[i + 1] / 2 ** 14));
  const triangles = stride ? triangulateLattice(points, stride) : delaunayPart.get().delaunay(sheared());
  const beyond = sidesBeyond(points, size, margin);
  const mesh = { points, triangles };
  let kept = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    const a = triangles[i];
    const b = triangles[i + 1];
    const c = triangles[i + 2];
    if (beyond[a] & beyond[b] & beyond[c] || !doubleArea(mesh, i / 3)) continue;
    triangles[kept++] = a;
    triangles[kept++] = b;
    triangles[kept++] = c;
  }
  return triangles.subarray(0, kept);
}
