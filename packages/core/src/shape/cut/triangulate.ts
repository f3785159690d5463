import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Point } from '../../mesh/mesh.js';
import type { Work } from '../../shared/work.js';
import { between, distance } from '../vector.js';
import type { Edge, OutlineIndex } from './outline-index.js';

export interface Triangulation {
  /** Those on an outline come first. */
  vertices: Point[];
  /** How many those are. */
  onOutline: number;
  /** Three indices for each triangle that lies in a region. */
  triangles: number[];
  /** The region of each. */
  regions: number[];
}

/** Each round halves the edges that cross, and so the error that is left around the crossing. */
const MAX_ROUNDS = 6;

/** More failures than this come of outlines that run along each other, which halving would only multiply. */
const MAX_FAILURES = 200;

/** A chord that is shorter than this gets no vertex in its middle. */
const SHORTEST_CHORD = 1.5;

const next = (halfEdge: number) => (halfEdge % 3 === 2 ? halfEdge - 2 : halfEdge + 1);

/** Constrainautor throws if the edge crosses a constrained one or passes through a vertex. The mesh stays valid. */
function tryToConstrain(constrainer: Constrainautor, from: number, to: number): boolean {
  try {
    constrainer.constrainOne(from, to);
    return true;
  } catch {
    return false;
  }
}

/** A constrained Delaunay triangulation of the outlines and the inner vertices, in which the ridges are unbroken. */
export function* triangulate(sides: Edge[], inner: Point[], index: OutlineIndex): Work<Triangulation> {
  let hasSplitChords = false;
  for (let round = 1; ; round++) {
    // Outlines that touch get one vertex there.
    const ids = new Map<string, number>();
    const vertices: Point[] = [];
    function idOf(point: Point): number {
      const key = `${Math.round(point.x * 200)} ${Math.round(point.y * 200)}`;
      if (!ids.has(key)) ids.set(key, vertices.push(point) - 1);
      return ids.get(key)!;
    }
    const pairs = sides.map(({ from, to }) => [idOf(from), idOf(to)]);
    const onOutline = vertices.length;
    inner.forEach(idOf);
    yield;

    // A far frame keeps the outlines off the hull, where points in a line would leave triangles with no area.
    const frame = [-1000, -1000, 2000, -1000, 2000, 2000, -1000, 2000];
    const mesh = new Delaunator(Float64Array.from(vertices.flatMap(({ x, y }) => [x, y]).concat(frame)));
    const { triangles, halfedges } = mesh;
    const constrainer = new Constrainautor(mesh);
    yield;
    const halves: Edge[] = [];
    for (const [i, [from, to]] of pairs.entries()) {
      const side = sides[i];
      const middle = between(side.from, side.to, 0.5);
      if (from === to || tryToConstrain(constrainer, from, to)) halves.push(side);
      else halves.push({ ...side, to: middle }, { ...side, from: middle });
      if (i % 512 === 511) yield;
    }

    // A chord from outline to outline would be a notch in the ridge. It is flipped if that joins the ridge up.
    const isChord = (edge: number) =>
      edge < halfedges[edge] &&
      Math.max(triangles[edge], triangles[next(edge)]) < onOutline &&
      !constrainer.isConstrained(edge);
    const middles: Point[] = [];
    for (let edge = 0; edge < triangles.length; edge++) {
      if (edge % 4096 === 4095) yield;
      if (!isChord(edge)) continue;
      const [from, to] = [vertices[triangles[edge]], vertices[triangles[next(edge)]]];
      const middle = between(from, to, 0.5);
      if (index.regionAt(middle) < 0) continue;
      const [left, right] = [edge, halfedges[edge]].map((half) => triangles[next(next(half))]);
      const [a, b] = [vertices[left], vertices[right]];
      const isConvex =
        a && b && Constrainautor.intersectSegments(from.x, from.y, to.x, to.y, a.x, a.y, b.x, b.y);
      const length = distance(from, to);
      const isOnRidge = length > SHORTEST_CHORD && index.depthAt(middle, length) > length * 0.3;
      const leavesSliver = () => index.depthAt(between(a, b, 0.5), length) < length * 0.1;
      if (isConvex && Math.max(left, right) >= onOutline && !leavesSliver())
        tryToConstrain(constrainer, left, right);
      else if (isOnRidge && !hasSplitChords) middles.push(middle);
    }

    const failures = halves.length - sides.length;
    if (round < MAX_ROUNDS && failures <= MAX_FAILURES && (failures || middles.length)) {
      sides = halves;
      inner = inner.concat(middles);
      hasSplitChords = true;
      continue;
    }

    const result: Triangulation = { vertices, onOutline, triangles: [], regions: [] };
    for (let i = 0; i < triangles.length; i += 3) {
      if (i % 3072 === 0) yield;
      const [a, b, c] = [vertices[triangles[i]], vertices[triangles[i + 1]], vertices[triangles[i + 2]]];
      if (!a || !b || !c || Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) < 0.01) continue;
      const region = index.regionAt(between(between(a, b, 0.5), c, 1 / 3));
      if (region < 0) continue;
      result.triangles.push(triangles[i], triangles[i + 1], triangles[i + 2]);
      result.regions.push(region);
    }
    return result;
  }
}
