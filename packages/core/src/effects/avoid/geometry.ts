import type { Box } from '../effect.js';
import type { Mesh } from '../../mesh/mesh.js';

// Branch-free `min` and `max`: the processor cannot predict which corner of a triangle is the extreme one.
const lesser = (a: number, b: number) => (a + b - Math.abs(a - b)) * 0.5;
const greater = (a: number, b: number) => (a + b + Math.abs(a - b)) * 0.5;

export const contains = (outer: Box, { left, top, right, bottom }: Box): boolean =>
  left >= outer.left && top >= outer.top && right <= outer.right && bottom <= outer.bottom;

/** The geometry of one triangle at a time, for measuring it against boxes. It is reused, so that a frame allocates nothing. */
export class Geometry {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  centerX = 0.5;
  centerY = 0.5;
  /** The incircle, once `findCircle` has run. */
  x = 0.5;
  y = 0.5;
  radius = 0.5;
  private readonly corners = new Float64Array(6);
  /** x, y of the unit vector that points out of each side. */
  private readonly normals = new Float64Array(6);
  private hasCircle = false;

  load({ points, triangles }: Mesh, triangle: number): void {
    const { corners } = this;
    const a = triangles[triangle * 3] * 2;
    const b = triangles[triangle * 3 + 1] * 2;
    const c = triangles[triangle * 3 + 2] * 2;
    corners[0] = points[a];
    corners[1] = points[a + 1];
    corners[2] = points[b];
    corners[3] = points[b + 1];
    corners[4] = points[c];
    corners[5] = points[c + 1];
    this.left = lesser(lesser(points[a], points[b]), points[c]);
    this.right = greater(greater(points[a], points[b]), points[c]);
    this.top = lesser(lesser(points[a + 1], points[b + 1]), points[c + 1]);
    this.bottom = greater(greater(points[a + 1], points[b + 1]), points[c + 1]);
    this.centerX = (points[a] + points[b] + points[c]) * (1 / 3);
    this.centerY = (points[a + 1] + points[b + 1] + points[c + 1]) * (1 / 3);
    this.hasCircle = false;
  }

  findCircle(): void {
    if (this.hasCircle) return;
    this.hasCircle = true;
    const { corners, normals } = this;
    const doubleArea =
      (corners[2] - corners[0]) * (corners[5] - corners[1]) -
      (corners[4] - corners[0]) * (corners[3] - corners[1]);
    let perimeter = 0;
    let x = 0;
    let y = 0;
    for (let from = 0, to = 2, across = 4; from < 6; from += 2, to = across, across = from - 2) {
      const dx = corners[to] - corners[from];
      const dy = corners[to + 1] - corners[from + 1];
      const length = Math.sqrt(dx * dx + dy * dy) + 1e-9;
      const outward = (doubleArea < 0 ? -1 : 1) / length;
      normals[from] = dy * outward;
      normals[from + 1] = -dx * outward;
      perimeter += length;
      x += corners[across] * length;
      y += corners[across + 1] * length;
    }
    this.x = x / perimeter;
    this.y = y / perimeter;
    this.radius = Math.abs(doubleArea) / perimeter;
  }

  /** The distance from the incircle's center to a box, along the outward normal for which it is greatest. */
  private beyond({ left, top, right, bottom }: Box): number {
    this.findCircle();
    const { normals, x, y } = this;
    let most = -Infinity;
    for (let i = 0; i < 6; i += 2) {
      const alongX = normals[i] * ((normals[i] > 0 ? left : right) - x);
      most = Math.max(most, alongX + normals[i + 1] * ((normals[i + 1] > 0 ? top : bottom) - y));
    }
    return most;
  }

  /** The distance from the triangle's bounds to a box. */
  gapFromBounds(box: Box): number {
    const dx = Math.max(box.left - this.right, this.left - box.right, 0);
    const dy = Math.max(box.top - this.bottom, this.top - box.bottom, 0);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** How far a box lies outside one of the sides. The triangle touches the box exactly when this and `gapFromBounds` are both at most 0. */
  gapFromSides(box: Box): number {
    return this.beyond(box) - this.radius;
  }

  /** The scale, about the incircle's center, at which the triangle just touches a box. */
  fit(box: Box): number {
    const throughSide = this.beyond(box) / (this.radius + 1e-9);
    const { x, y } = this;
    return Math.max(
      0,
      throughSide,
      (box.left - x) / (this.right - x + 1e-6),
      (x - box.right) / (x - this.left + 1e-6),
      (box.top - y) / (this.bottom - y + 1e-6),
      (y - box.bottom) / (y - this.top + 1e-6),
    );
  }
}
