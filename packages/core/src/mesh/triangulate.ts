import { delaunay } from './delaunay.js';
import { doubleArea, sidesBeyond, type Size } from './mesh.js';
import { triangulateLattice } from './triangulate-lattice.js';

/**
 * The Delaunay triangles of `points` that reach into the view, or within `margin` of it. `stride` is
 * the length of a row if the points come in rows, each within its own cell, and otherwise 0.
 */
export function triangulate(points: Float32Array, size: Size, margin: number, stride: number): Uint32Array {
  const sheared = new Float64Array(points);
  // The corners of a regular grid share a circle, so either diagonal would do, and the choice
  // would change with the size of the view. A slight shear settles it.
  for (let i = 0; i < points.length; i += 2) sheared[i] += points[i + 1] / 2 ** 14;
  const beyond = sidesBeyond(points, size, margin);
  const triangles = stride ? triangulateLattice(sheared, stride) : delaunay(sheared);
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
  return triangles.slice(0, kept);
}
