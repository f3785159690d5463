import type { Point } from '../mesh/mesh.js';

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** The point that lies `share` of the way from `a` to `b`. */
export const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** The unit vector from `a` to `b`. */
export function direction(a: Point, b: Point): Point {
  const length = distance(a, b) || 1;
  return { x: (b.x - a.x) / length, y: (b.y - a.y) / length };
}

export const moved = (from: Point, way: Point, length: number): Point => ({
  x: from.x + way.x * length,
  y: from.y + way.y * length,
});

export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;

export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;

/** The angle between two unit vectors, from 0 to pi. */
export const angleBetween = (a: Point, b: Point): number => Math.abs(Math.atan2(cross(a, b), dot(a, b)));

/** The point of the segment from `a` to `b` that is nearest to `point`. */
export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
  const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
  const share = along / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
  return share > 0 ? (share < 1 ? between(a, b, share) : b) : a;
}
