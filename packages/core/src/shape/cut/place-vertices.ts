// Saved pictures depend on every constant in this file.
import type { Point } from '../../mesh/mesh.js';
import { clamp, hash, random } from '../../mesh/noise.js';
import type { Work } from '../../shared/work.js';
import { between, cross, direction, distance, dot, moved } from '../vector.js';
import { Buckets, type Edge, type OutlineIndex } from './outline-index.js';

/** What the steps of a cut share. Lengths are in units of which the shape's longer side has 1,000. */
export interface Plan {
  /** Every outline's edges, in order. Regions that meet share their `Point` objects. */
  outlines: Edge[][];
  index: OutlineIndex;
  seed: number;
  /** The length of a facet where the shape is wide. */
  cell: number;
  /** The width of the bevel there. */
  bevel: number;
  /** A stroke with up to this length from its edge to its middle has a ridge there, rather than a top. */
  widest: number;
  /** The length of a facet along a stroke, as a multiple of half the stroke's width. */
  stretch: number;
  /** No edge is split into pieces shorter than this. */
  shortest: number;
}

/** A number from 0 to 1 that depends on a place. */
export const randomAt = ({ x, y }: Point, seed: number, stream: number): number =>
  random(hash(hash(seed, Math.round(x * 8)), Math.round(y * 8)), stream);

/** The unit normal of an edge that points into its region. */
function inwardOf({ from, to, region }: Edge, index: OutlineIndex): Point {
  const way = direction(from, to);
  const normal = { x: -way.y, y: way.x };
  const isInward = index.regionAt(moved(between(from, to, 0.5), normal, 0.01)) === region;
  return isInward ? normal : { x: way.y, y: -way.x };
}

/** A piece of an outline that is the side of one facet. */
export interface Side extends Edge {
  inward: Point;
}

/** Splits long edges into sides that suit the width of the shape there. An edge between two regions is split once. */
export function* splitEdges(plan: Plan): Work<Side[][]> {
  const { outlines, index, seed, cell, stretch, shortest } = plan;
  const splits = new Map<Point, Map<Point, Point[]>>();
  const result: Side[][] = [];
  for (const outline of outlines) {
    const sides: Side[] = [];
    for (const edge of outline) {
      const { from, to, region } = edge;
      const inward = inwardOf(edge, index);
      let points = splits.get(to)?.get(from)?.slice().reverse();
      if (!points) {
        const length = distance(from, to);
        const halfWidthAt = (share: number) => index.toRidge(between(from, to, share), inward, cell);
        const halfWidth = length > shortest ? [0.25, 0.5, 0.75].map(halfWidthAt).sort((a, b) => a - b)[1] : 0;
        const count = Math.round(length / Math.max(shortest, Math.min(cell, halfWidth * stretch))) || 1;
        points = [from];
        for (let i = 1; i < count; i++)
          points.push(between(from, to, (i + 0.4 * (randomAt(from, seed, i) - 0.5)) / count));
        points.push(to);
        splits.set(from, (splits.get(from) ?? new Map<Point, Point[]>()).set(to, points));
      }
      for (let i = 1; i < points.length; i++)
        sides.push({ from: points[i - 1], to: points[i], region, inward });
      if (sides.length % 64 === 0) yield;
    }
    result.push(sides);
    yield;
  }
  return result;
}

/** A place for an inner vertex. Those of a lower rank are taken first, if no vertex is within `spacing` yet. */
interface Candidate extends Point {
  rank: number;
  spacing: number;
}

/** The places that one side, and the corner at its start, call for: on the ridge, or else on the bevel's upper edge. */
function* candidatesFor(side: Side, previous: Side, plan: Plan): Generator<Candidate> {
  const { index, bevel, widest: limit, cell, stretch, seed } = plan;
  const { from, to, inward } = side;
  const length = distance(from, to);
  const spacingAt = (depth: number) => Math.min(cell, depth * stretch) * 0.62;

  const bisector = direction({ x: -inward.x, y: -inward.y }, previous.inward);
  const cosine = dot(bisector, inward);
  if (cosine < 0.92) {
    const isConvex = dot(direction(from, to), previous.inward) > 0;
    // From a convex corner a ridge runs along the bisector, until a third edge is as near as the corner's two.
    let depth = isConvex ? 0 : index.toRidge(from, bisector, limit);
    for (let step = limit / 2; isConvex && step > limit / 200; step /= 2) {
      const tried = depth + step;
      if (index.depthAt(moved(from, bisector, tried / cosine), tried) > tried * 0.93) depth = tried;
    }
    if (depth > limit * 0.98) depth = bevel;
    const reach = isConvex ? depth / Math.max(cosine, 0.01) : depth;
    yield {
      ...moved(from, bisector, reach),
      rank: (isConvex ? 0 : 1) - depth / 1e4,
      spacing: Math.min(depth * 0.8, cell * 0.6),
    };
  }

  const middle = between(from, to, 0.5);
  const toRidge = index.toRidge(middle, inward, limit);
  const depth = toRidge < limit ? toRidge : bevel * (0.9 + 0.2 * randomAt(middle, seed, 0));
  const spacing = Math.min(spacingAt(depth), Math.max(length * 0.8, depth * 0.62));
  yield { ...moved(middle, inward, depth), rank: 3 - length / 1e4, spacing };

  // Short sides far from the ridge would fan out into slivers, so they get a row of vertices of their own.
  const isCurved = Math.abs(cross(inward, previous.inward)) > 0.02 && cosine >= 0.92;
  if (isCurved && length * 3 < depth)
    yield { ...moved(from, bisector, Math.min(length * 1.5, depth * 0.45)), rank: 4, spacing: length * 1.6 };
}

/** Chooses the vertices inside the outlines. */
export function* placeInnerVertices(outlines: Side[][], plan: Plan): Work<Point[]> {
  const { index, seed, cell, bevel, widest } = plan;
  const candidates: Candidate[] = [];
  const corner = { x: 0, y: 0 };
  for (const sides of outlines) {
    for (const [i, side] of sides.entries()) {
      candidates.push(...candidatesFor(side, sides.at(i - 1)!, plan));
      corner.x = Math.max(corner.x, side.from.x);
      corner.y = Math.max(corner.y, side.from.y);
      if (i % 32 === 0) yield;
    }
  }

  // The top of a wide shape.
  const step = Math.max(cell / 2.5, 4);
  for (let y = 0; y < corner.y; y += step) {
    for (let x = 0; x < corner.x; x += step) {
      const luck = (stream: number) => randomAt({ x, y }, seed, stream);
      const point = { x: x + luck(0) * step, y: y + luck(1) * step };
      if (index.regionAt(point) >= 0 && index.depthAt(point, widest) === widest)
        candidates.push({ ...point, rank: 5 + luck(2), spacing: cell * 0.58 });
    }
    yield;
  }

  const placed: Point[] = [];
  const buckets = new Buckets<Point>(Math.max(cell / 2, 1));
  for (const [i, { x, y, spacing }] of candidates.sort((a, b) => a.rank - b.rank).entries()) {
    if (i % 256 === 0) yield;
    const point = { x, y };
    let isFree = spacing > 0;
    if (isFree) buckets.near(point, spacing, (other) => (isFree &&= distance(point, other) >= spacing));
    const leastDepth = clamp(spacing * 0.2, 0.4, bevel / 2);
    if (!isFree || index.depthAt(point, leastDepth) < leastDepth || index.regionAt(point) < 0) continue;
    placed.push(point);
    buckets.add(point, point);
  }
  return placed;
}
