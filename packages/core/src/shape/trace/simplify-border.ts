// Saved pictures depend on every constant in this file.
import simplify from 'simplify-js';
import type { Point } from '../../mesh/mesh.js';
import { angleBetween, cross, direction, distance, moved, nearestOnSegment } from '../vector.js';

/** The least turn that makes a corner, in radians. */
const CORNER = 0.4;

/**
 * Finds the corners, by index. Antialiasing rounds a corner off, so it is put back where the straight
 * lines on either side of it meet.
 */
function findCorners(points: Point[], isClosed: boolean): Map<number, Point> {
  const { length } = points;
  const at = (i: number) => points[(i + length) % length];
  const heading = (from: number, to: number) => direction(at(from), at(to));
  const corners = new Map<number, Point>();
  if (length < 20) return corners;
  const turns = points.map((_, i) => angleBetween(heading(i - 3, i), heading(i, i + 3)));
  for (let i = isClosed ? 0 : 8; i < (isClosed ? length : length - 8); i++) {
    const turnAt = (offset: number) => turns[(i + offset + length) % length];
    const isPeak =
      turns[i] > CORNER / 2 &&
      [1, 2, 3].every((step) => turnAt(-step) < turns[i] && turnAt(step) <= turns[i]);
    if (!isPeak) continue;
    const before = heading(i - 6, i - 2);
    const after = heading(i + 2, i + 6);
    const turn = angleBetween(before, after);
    // A tight curve goes on turning.
    const bend = angleBetween(heading(i - 8, i - 4), before) + angleBetween(after, heading(i + 4, i + 8));
    if (turn < CORNER || bend > turn * 0.3) continue;
    const [start, end] = [at(i - 2), at(i + 2)];
    const reach = (cross(direction(start, end), after) * distance(start, end)) / cross(before, after);
    const tip = moved(start, before, reach);
    corners.set(i, distance(tip, points[i]) < 2.5 ? tip : points[i]);
  }
  return corners;
}

/**
 * Douglas-Peucker halves a curve until it fits, which gives too many edges, and uneven ones. This spreads
 * the vertices along each curve so that all its edges stray from it about equally. The last point is left out.
 */
function simplifyEvenly(points: Point[], tolerance: number): Point[] {
  const indexOf = new Map(points.map((point, index) => [point, index]));
  const rough = simplify(points, tolerance, true);
  const edges = rough.slice(1).map((end, i) => {
    const start = rough[i];
    const from = indexOf.get(start)!;
    const to = indexOf.get(end)!;
    let error = 0;
    for (let at = from; at < to; at++)
      error = Math.max(error, distance(points[at], nearestOnSegment(points[at], start, end)));
    // The error of an edge grows with the square of its length.
    return {
      from,
      to,
      need: Math.sqrt(error / tolerance),
      length: distance(start, end),
      way: direction(start, end),
    };
  });

  const vertices: Point[] = [];
  let curve: typeof edges = [];
  edges.forEach((edge, i) => {
    curve.push(edge);
    const next = edges[i + 1];
    const goesOn =
      next &&
      Math.max(edge.length / next.length, next.length / edge.length) < 2.4 &&
      Math.min(edge.need, next.need) > 0.4 &&
      angleBetween(edge.way, next.way) < 0.7;
    if (goesOn) return;
    const need = curve.reduce((sum, { need }) => sum + need, 0);
    const count = Math.max(Math.ceil(need), Math.ceil(curve.length * 0.55));
    vertices.push(points[curve[0].from]);
    let passed = 0;
    let placed = 1;
    for (const { from, to, need: own } of curve) {
      for (; placed < count && (placed * need) / count <= passed + own; placed++)
        vertices.push(points[Math.round(from + ((to - from) * ((placed * need) / count - passed)) / own)]);
      passed += own;
    }
    curve = [];
  });
  return vertices;
}

/** The vertices of a border, with both ends unless it is closed. A closed one gives the same wherever it starts. */
export function simplifyBorder(points: Point[], isClosed: boolean, tolerance: number): Point[] {
  const corners = findCorners(points, isClosed);
  const sharp = points.map((point, i) => corners.get(i) ?? point);
  const last = points.length - 1;
  let breaks = [...corners.keys()];
  if (!isClosed) breaks = [0, ...breaks, last];
  else {
    const rank = (i: number) => sharp[i].y + sharp[i].x / 64;
    const candidates = breaks.length ? breaks : [...points.keys()];
    const first = candidates.reduce((best, i) => (rank(i) < rank(best) ? i : best));
    breaks = [first, ...breaks.filter((i) => i > first), ...breaks.filter((i) => i < first), first];
  }

  const vertices = breaks.slice(1).flatMap((to, index) => {
    const from = breaks[index];
    const inner = to > from ? sharp.slice(from + 1, to) : [...sharp.slice(from + 1), ...sharp.slice(0, to)];
    // The points next to a corner or a junction are the ones that antialiasing has moved.
    const trimmed = inner.length > 4 ? inner.slice(1, -1) : inner;
    return simplifyEvenly([sharp[from], ...trimmed, { ...sharp[to] }], tolerance);
  });
  return isClosed ? vertices : [...vertices, sharp[last]];
}
