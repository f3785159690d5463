// Saved pictures depend on every constant in this file.
import type { Point } from '../../mesh/mesh.js';
import { clamp } from '../../mesh/noise.js';
import type { Work } from '../../shared/work.js';
import type { Shape } from '../shape.js';
import { cross, distance } from '../vector.js';
import { indexOutlines, type Edge } from './outline-index.js';
import { placeInnerVertices, randomAt, splitEdges, type Plan } from './place-vertices.js';
import { triangulate } from './triangulate.js';

/** A shape as facets, in the shape's own units. It does not depend on the size at which it is shown. */
export interface Cut {
  points: Float32Array;
  triangles: Uint32Array;
  /** The height of each vertex, for a bevel of about 45 degrees. */
  heights: Float32Array;
  /** The vertices before this one are on an outline. */
  onOutline: number;
  /** The index of each triangle's region. */
  regions: number[];
}

/** The longer side of a shape while it is cut. */
const SIDE = 1000;

/** The cross section of a stone. `shoulder` is a distance from the outline. */
interface Profile {
  slope: number;
  shoulder: number;
  roughness: number;
}

function edgesOf({ regions }: Shape, scale: number): Edge[][] {
  const points = new Map<string, Point>();
  function pointAt(x: number, y: number): Point {
    const key = `${x} ${y}`;
    if (!points.has(key)) points.set(key, { x: x * scale, y: y * scale });
    return points.get(key)!;
  }
  return regions.flatMap(({ outlines }, region) =>
    outlines.map((outline) => {
      const corners = outline.flatMap((x, i) => (i % 2 ? [] : pointAt(x, outline[i + 1])));
      const edges = corners.map((to, i) => ({ from: corners.at(i - 1)!, to, region }));
      return edges.filter(({ from, to }) => distance(from, to) > 0);
    }),
  );
}

/**
 * The height at a point that lies `depth` inside an outline: a steep bevel up to `shoulder`, and above that a low dome.
 * It is uneven by a share of a facet's size, so that neighbors catch the light differently.
 */
function heightAt(
  point: Point,
  depth: number,
  { slope, shoulder, roughness }: Profile,
  { cell, seed }: Plan,
): number {
  const above = Math.max(0, depth - shoulder);
  const bump = Math.min(depth * 1.5, cell) * roughness * (randomAt(point, seed, 5) - 0.5);
  return (depth - above) * slope + (above * 0.2) / (1 + above / (shoulder * 4)) + bump;
}

/** The edges that no two regions share. */
function silhouetteOf(edges: Edge[]): Edge[] {
  const next = new Map<Point, Point[]>();
  for (const { from, to } of edges) next.set(from, [...(next.get(from) ?? []), to]);
  return edges.filter(({ from, to }) => !next.get(to)?.includes(from));
}

function* cutAnew(shape: Shape, count: number | undefined, seed: number): Work<Cut> {
  const scale = SIDE / Math.max(shape.width, shape.height);
  const outlines = edgesOf(shape, scale);
  const edges = outlines.flat();
  const boxArea = shape.width * shape.height * scale * scale;
  const bucket = Math.max(2, 1.5 * Math.sqrt(boxArea / (edges.length + 16)));
  const index = indexOutlines(edges, bucket);
  yield;

  // Outlines may wind either way, so a hole is told by what lies beside it.
  let area = 0;
  for (const outline of outlines.filter(({ length }) => length)) {
    const { from, to, region } = outline[0];
    const beside = {
      x: (from.x + to.x) / 2 - (to.y - from.y) / 1e4,
      y: (from.y + to.y) / 2 + (to.x - from.x) / 1e4,
    };
    const signed = outline.reduce((sum, edge) => sum + cross(edge.from, edge.to) / 2, 0);
    area += index.regionAt(beside) === region ? signed : -signed;
  }
  // The parts of an outline that crosses itself cancel out, which a coarse count of points makes up for.
  const samples = Array.from({ length: 256 }, (_, i) => ({
    x: (((i % 16) + 0.5) * shape.width * scale) / 16,
    y: (((i >> 4) + 0.5) * shape.height * scale) / 16,
  }));
  const counted = (samples.filter((point) => index.regionAt(point) >= 0).length * boxArea) / 256;
  const length = edges.reduce((sum, { from, to }) => sum + distance(from, to), 1);
  // The side of a square of that area. The least values bound the work for a shape that is all outline.
  const size = Math.max(Math.sqrt(clamp(Math.abs(area), counted / 2, boxArea)), length / 100, 40);

  // Half the mean width. A broad shape, such as a disc, gets a bevel and a top. Any other rises to a ridge.
  const thickness = (size * size) / length;
  const isBroad = thickness > size * 0.195;

  const profile = isBroad
    ? { slope: 1.15, shoulder: size * 0.165, roughness: 0.11 }
    : { slope: 1, shoulder: size * 0.45, roughness: 0.24 };

  /** `coarseness` multiplies the length of the facets. */
  function* cutWith(coarseness: number) {
    const cell = size * 0.27 * coarseness;
    const bevel = Math.min(cell * 0.64, size * 0.19);
    const plan: Plan = {
      outlines,
      index,
      seed,
      cell,
      bevel,
      widest: bevel * (isBroad || coarseness < 0.7 ? 1.5 : 2.5),
      stretch: 2.3 * coarseness,
      shortest: Math.min(size * 0.07, 14 + thickness) * coarseness,
    };
    const sides = yield* splitEdges(plan);
    const inner = yield* placeInnerVertices(sides, plan);
    return { plan, ...(yield* triangulate(sides.flat(), inner, index)) };
  }

  let coarseness = 1;
  let best = yield* cutWith(coarseness);
  for (let round = 0; count && round < 4; round++) {
    const excess = best.regions.length / count;
    if (Math.abs(excess - 1) < 0.08) break;
    coarseness = clamp(coarseness * excess ** 0.6, 0.03, 6);
    best = yield* cutWith(coarseness);
  }

  const { vertices, onOutline, triangles, regions, plan } = best;
  const heights = new Float32Array(vertices.length);
  const silhouette = indexOutlines(silhouetteOf(edges), bucket);
  for (const [vertex, point] of vertices.entries()) {
    // The whole is one stone, with a shallow groove between its colors.
    const [whole, own] = [silhouette, index].map((of) =>
      heightAt(point, of.depthAt(point, SIDE / 2), profile, plan),
    );
    heights[vertex] = (0.55 * whole + 0.45 * own) / scale;
    if (vertex % 256 === 0) yield;
  }
  const points = Float32Array.from(vertices.flatMap(({ x, y }) => [x / scale, y / scale]));
  return { points, triangles: Uint32Array.from(triangles), heights, onOutline, regions };
}

const KEPT_PER_SHAPE = 4;
const finished = new WeakMap<Shape, Map<string, Cut>>();

/** Cuts a checked shape into facets: about `count` of them, or as many as suit it. Recent results are kept. */
export function* cutShape(shape: Shape, count: number | undefined, seed: number): Work<Cut> {
  const recent = finished.get(shape) ?? new Map<string, Cut>();
  finished.set(shape, recent);
  const key = `${count} ${seed}`;
  const cut = recent.get(key) ?? (yield* cutAnew(shape, count, seed));
  recent.set(key, cut);
  if (recent.size > KEPT_PER_SHAPE) recent.delete([...recent.keys()][0]);
  return cut;
}
