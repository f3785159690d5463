import { nextEdge } from './flip.js';
import { doubleArea, squaredLength, type Mesh, type Size } from './mesh.js';
import { hash } from './noise.js';

/**
 * The room of each vertex before any triangle is measured: unlimited, except on the outline of a
 * mesh that covers the view, where it is 0 so that no effect can uncover an edge.
 */
export function pinOutline(mesh: Mesh, { width, height }: Size): Float32Array {
  const { points, triangles } = mesh;
  // Around an inner vertex every neighbor turns up in two triangles, so the XOR cancels.
  const unpaired = new Int32Array(points.length / 2);
  const room = new Float32Array(unpaired.length);
  for (let i = 0; i < triangles.length; i++) {
    const a = triangles[i];
    const b = triangles[nextEdge(i)];
    unpaired[a] ^= hash(0, b);
    unpaired[b] ^= hash(0, a);
    room[a] = width + height;
  }
  for (let vertex = 0; !mesh.overlapping && vertex < room.length; vertex++) {
    const x = points[vertex * 2];
    const y = points[vertex * 2 + 1];
    const inside = x > 0 && y > 0 && x < Math.fround(width) && y < Math.fround(height);
    if (unpaired[vertex] && !inside) room[vertex] = 0;
  }
  return room.fill(0, 0, mesh.pinnedVertices ?? 0);
}

/**
 * Lowers `room` to how far each vertex may move, all at once, without flipping a triangle. Three points that each
 * move less than half their triangle's least altitude cannot become collinear.
 */
export function limitRoom(mesh: Mesh, room: Float32Array): void {
  const { points, triangles } = mesh;
  for (let i = 0; i < triangles.length; i += 3) {
    let longest = 1e-9;
    for (let edge = i; edge < i + 3; edge++) {
      longest = Math.max(longest, squaredLength(points, triangles[edge], triangles[nextEdge(edge)]));
    }
    const altitude = Math.abs(doubleArea(mesh, i / 3)) / Math.sqrt(longest);
    // The constant leaves a margin for rounding to 32 bits.
    const limit = Math.max(0, altitude * 0.45 - 0.05);
    for (let corner = i; corner < i + 3; corner++) {
      if (limit < room[triangles[corner]]) room[triangles[corner]] = limit;
    }
  }
}
