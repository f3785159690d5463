import type { FlatFrame } from '../frame/frame.js';
import { sharesVertices } from '../frame/topology.js';
import { doubleArea } from '../mesh/mesh.js';
import { clamp } from '../mesh/noise.js';

/** Whether the edge between two vertices lies against another triangle. */
export type Touches = (from: number, to: number) => boolean;

/** How far outside a triangle, in pixels, a place may be and still lie on it. */
const NEAR = 0.02;

/**
 * An edge touches if its middle lies on a second visible triangle. Its ends say too little, as the pieces of a
 * landscape end along each other's edges.
 */
export function findContacts(frame: FlatFrame): Touches {
  const { width, height, points, triangles, colors, overlapping, sealedFrom = Infinity } = frame;
  // Triangles that share their vertices cannot move apart, which spares nearly every frame the search.
  if (overlapping || !sealedFrom || sharesVertices(frame)) return () => !overlapping;

  // A grid over the picture, of which each cell lists the triangles that may reach it.
  const side = Math.ceil(Math.sqrt(triangles.length) / 2);
  const cells = Array.from({ length: side * side }, (): number[] => []);
  const cellAt = (place: number, length: number) => clamp((place / length) * side, 0, side - 1) | 0;
  for (let triangle = 0; triangle * 3 < triangles.length; triangle++) {
    if (!colors[triangle * 4 + 3] || !doubleArea(frame, triangle)) continue;
    const [a, b, c] = [0, 1, 2].map((corner) => triangles[triangle * 3 + corner] * 2);
    const left = cellAt(Math.min(points[a], points[b], points[c]) - NEAR, width);
    const right = cellAt(Math.max(points[a], points[b], points[c]) + NEAR, width);
    const top = cellAt(Math.min(points[a + 1], points[b + 1], points[c + 1]) - NEAR, height);
    const bottom = cellAt(Math.max(points[a + 1], points[b + 1], points[c + 1]) + NEAR, height);
    for (let row = top; row <= bottom; row++)
      for (let column = left; column <= right; column++) cells[row * side + column].push(triangle);
  }

  function holds(triangle: number, x: number, y: number): boolean {
    const winding = Math.sign(doubleArea(frame, triangle));
    for (let corner = 0; corner < 3; corner++) {
      const from = triangles[triangle * 3 + corner] * 2;
      const to = triangles[triangle * 3 + ((corner + 1) % 3)] * 2;
      const dx = points[to] - points[from];
      const dy = points[to + 1] - points[from + 1];
      const depth = (dx * (y - points[from + 1]) - dy * (x - points[from])) / Math.sqrt(dx * dx + dy * dy);
      if (depth * winding < -NEAR) return false;
    }
    return true;
  }

  return (from, to) => {
    if (Math.max(from, to) >= sealedFrom) return true;
    const x = (points[from * 2] + points[to * 2]) / 2;
    const y = (points[from * 2 + 1] + points[to * 2 + 1]) / 2;
    let holders = 0;
    for (const triangle of cells[cellAt(y, height) * side + cellAt(x, width)])
      holders += +holds(triangle, x, y);
    return holders > 1;
  };
}
