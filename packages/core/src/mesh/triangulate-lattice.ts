import { flip, link, nextEdge, previousEdge } from './flip.js';
import { doubleArea } from './mesh.js';
import { keepSpare } from './spare.js';

/** Touching fresh memory costs more than the flips do. */
const spareEdges = keepSpare<Int32Array>();

/**
 * The Delaunay triangles of points in rows of `stride`, each within its own cell. Such points come
 * with their neighbors known, so splitting each cell and flipping the few bad edges is several times
 * faster than a general triangulation. Only the outline differs: it is not made convex.
 */
export function triangulateLattice(points: Float32Array, stride: number): Uint32Array {
  const columns = stride - 1;
  const triangles = new Uint32Array((points.length / 2 / stride - 1) * columns * 6);
  const halfedges = spareEdges(
    (spare) => spare.length >= triangles.length,
    () => new Int32Array(triangles.length),
  ).fill(-1, 0, triangles.length);
  const mesh = { points, triangles, halfedges };

  /** Flips an edge if the far corner is in the near triangle's circumcircle, then looks at the edges around. */
  function settle(edge: number): void {
    const opposite = halfedges[edge];
    if (opposite < 0) return;
    const far = triangles[previousEdge(opposite)] * 2;
    const a = triangles[edge] * 2;
    const b = triangles[opposite] * 2;
    const c = triangles[previousEdge(edge)] * 2;
    const ax = points[a] - points[far];
    const ay = points[a + 1] - points[far + 1];
    const bx = points[b] - points[far];
    const by = points[b + 1] - points[far + 1];
    const cx = points[c] - points[far];
    const cy = points[c + 1] - points[far + 1];
    const inside =
      (ax * ax + ay * ay) * (by * cx - bx * cy) +
      (bx * bx + by * by) * (ax * cy - ay * cx) +
      (cx * cx + cy * cy) * (ay * bx - ax * by);
    // The margin keeps rounding from flipping one edge back and forth.
    if (inside <= (cx * cx + cy * cy) ** 2 * 1e-10) return;
    flip(mesh, edge);
    settle(edge);
    settle(opposite);
    settle(nextEdge(edge));
    settle(nextEdge(opposite));
  }

  // Edges 0 to 5 of a cell: left, diagonal, top, then right, diagonal, bottom.
  for (let edge = 0; edge < triangles.length; edge += 6) {
    const row = Math.floor(edge / 6 / columns);
    const corner = edge / 6 + row;
    triangles[edge] = corner;
    triangles[edge + 1] = triangles[edge + 5] = corner + stride;
    triangles[edge + 2] = triangles[edge + 4] = corner + 1;
    triangles[edge + 3] = corner + stride + 1;
    link(halfedges, edge + 1, edge + 4);
    if (corner % stride) link(halfedges, edge, edge - 3);
    if (row) link(halfedges, edge + 2, edge - columns * 6 + 5);
  }
  // In a cell with a dent, one diagonal lies outside.
  for (let triangle = 0; triangle < triangles.length / 3; triangle++) {
    if (doubleArea(mesh, triangle) >= 0) flip(mesh, (triangle >> 1) * 6 + 1);
  }
  for (let edge = 0; edge < triangles.length; edge++) if (halfedges[edge] > edge) settle(edge);
  return triangles;
}
