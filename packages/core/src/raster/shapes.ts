import { doubleArea, type Mesh } from '../mesh/mesh.js';
import type { Frame } from '../frame/frame.js';
import { coverPolygon, type Coverage, type Transform } from './coverage.js';

/** How far, in pixels, the straight pieces of a round join may fall short of its arc. */
const ARC_TOLERANCE = 0.04;

/** The cosine of the least turn between such pieces, which keeps a whole circle to 200 of them. */
const FINEST_TURN = 0.9995;

/** The most that a transform can lengthen anything, or a little more. */
export const stretchOf = ({ a, b, c, d }: Transform): number =>
  Math.sqrt(Math.max(a * a + b * b, c * c + d * d) + Math.abs(a * c + b * d));

/** Adds a triangle's inside to `coverage`. */
export function coverTriangle(coverage: Coverage, { points, triangles }: Mesh, triangle: number): void {
  for (let corner = 0; corner < 3; corner++) {
    const point = triangles[triangle * 3 + corner] * 2;
    coverage.corners[corner * 2] = points[point];
    coverage.corners[corner * 2 + 1] = points[point + 1];
  }
  coverPolygon(coverage, 3);
}

/** x, y and the length of the side that starts there, for each corner of a triangle. */
const sides = /* @__PURE__ */ new Float64Array(9);

/** Adds a triangle's outline to `coverage`: the triangle grown with round corners, less the triangle shrunk. */
export function coverOutline(coverage: Coverage, frame: Frame, triangle: number): void {
  const { points, triangles } = frame;
  const { corners } = coverage;
  const radius = frame.strokeWidth / 2;
  const area = doubleArea(frame, triangle);
  // Taken clockwise on the screen, the outside is on the left of every side.
  for (let corner = 0; corner < 3; corner++) {
    const from = triangles[triangle * 3 + (area > 0 ? corner : 2 - corner)] * 2;
    const to = triangles[triangle * 3 + ((area > 0 ? corner + 1 : 4 - corner) % 3)] * 2;
    sides[corner * 3] = points[from];
    sides[corner * 3 + 1] = points[from + 1];
    sides[corner * 3 + 2] = Math.sqrt(
      (points[to] - points[from]) ** 2 + (points[to + 1] - points[from + 1]) ** 2,
    );
  }
  const perimeter = sides[2] + sides[5] + sides[8];
  if (!perimeter) return;

  const cosine = Math.min(
    Math.max(1 - (4 * ARC_TOLERANCE) / (radius * stretchOf(coverage.transform)), 0),
    FINEST_TURN,
  );
  const sine = Math.sqrt(1 - cosine * cosine);
  let size = 0;
  let outX = 0;
  let outY = 0;
  // The first side is taken twice: at first only to learn which way is out.
  for (let side = sides[2] ? 0 : 1, last = side + 3; side <= last; side++) {
    const from = (side % 3) * 3;
    const to = ((side + 1) % 3) * 3;
    if (!sides[from + 2]) continue;
    const nextX = (sides[to + 1] - sides[from + 1]) / sides[from + 2];
    const nextY = (sides[from] - sides[to]) / sides[from + 2];
    if (outX || outY) {
      for (;;) {
        corners[size++] = sides[from] + outX * radius;
        corners[size++] = sides[from + 1] + outY * radius;
        if (outX * nextX + outY * nextY >= cosine - 1e-9) break;
        const turnedX = outX * cosine - outY * sine;
        outY = outX * sine + outY * cosine;
        outX = turnedX;
      }
      corners[size++] = sides[from] + nextX * radius;
      corners[size++] = sides[from + 1] + nextY * radius;
    }
    outX = nextX;
    outY = nextY;
  }
  coverPolygon(coverage, size / 2);

  // The hole is the triangle shrunk toward the center of its inscribed circle.
  const kept = 1 - (radius * perimeter) / Math.abs(area);
  if (kept <= 0) return;
  for (let axis = 0; axis < 2; axis++) {
    const center =
      (sides[axis] * sides[5] + sides[3 + axis] * sides[8] + sides[6 + axis] * sides[2]) / perimeter;
    for (let corner = 0; corner < 3; corner++) {
      corners[4 - corner * 2 + axis] = center + (sides[corner * 3 + axis] - center) * kept;
    }
  }
  coverPolygon(coverage, 3);
}
