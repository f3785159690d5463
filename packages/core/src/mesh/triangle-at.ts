import type { Mesh } from './mesh.js';

/** The index of the topmost triangle at a point, or -1 if there is none. */
export function triangleAt(
  { points, triangles }: Pick<Mesh, 'points' | 'triangles'>,
  x: number,
  y: number,
): number {
  /** Positive on one side of the edge from a to b, negative on the other. */
  const side = (a: number, b: number) =>
    (points[a * 2] - x) * (points[b * 2 + 1] - y) - (points[b * 2] - x) * (points[a * 2 + 1] - y);

  for (let i = triangles.length - 3; i >= 0; i -= 3) {
    const first = side(triangles[i], triangles[i + 1]);
    const second = side(triangles[i + 1], triangles[i + 2]);
    const third = side(triangles[i + 2], triangles[i]);
    const least = Math.min(first, second, third);
    const most = Math.max(first, second, third);
    // All three are 0 only on the line of a triangle with no area.
    if (least >= 0 !== most <= 0 && least * most >= 0) return i / 3;
  }
  return -1;
}
