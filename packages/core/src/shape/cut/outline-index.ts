import type { Point } from '../../mesh/mesh.js';
import { between, distance, dot, moved, nearestOnSegment } from '../vector.js';

/** An edge of a region's outline. */
export interface Edge {
  from: Point;
  to: Point;
  region: number;
}

/** A uniform grid of buckets. */
export class Buckets<Item> {
  private readonly buckets = new Map<number, Item[]>();

  constructor(private readonly side: number) {}

  add({ x, y }: Point, item: Item): void {
    const key = Math.floor(y / this.side) * 4096 + Math.floor(x / this.side);
    const bucket = this.buckets.get(key);
    if (!bucket) this.buckets.set(key, [item]);
    else if (bucket.at(-1) !== item) bucket.push(item);
  }

  /** Visits at least every item that was added within `reach` of a point. */
  near({ x, y }: Point, reach: number, visit: (item: Item) => void): void {
    const { side, buckets } = this;
    for (let row = Math.floor((y - reach) / side); row * side <= y + reach; row++) {
      for (let column = Math.floor((x - reach) / side); column * side <= x + reach; column++)
        buckets.get(row * 4096 + column)?.forEach(visit);
    }
  }
}

export type OutlineIndex = ReturnType<typeof indexOutlines>;

/** Answers questions about the space between the outlines. `side` is that of the buckets, about the length of an edge. */
export function indexOutlines(edges: Edge[], side: number) {
  const buckets = new Buckets<Edge>(side);
  /** The edges that reach into each horizontal band. */
  const bands: Edge[][] = [];
  const bandOf = (y: number) => Math.floor((y * 4) / side);
  for (const edge of edges) {
    const { from, to } = edge;
    const steps = Math.ceil((distance(from, to) * 2) / side);
    for (let step = 0; step <= steps; step++) buckets.add(between(from, to, step / steps), edge);
    for (let band = bandOf(Math.min(from.y, to.y)); band <= bandOf(Math.max(from.y, to.y)); band++) {
      bands[band] ??= [];
      bands[band].push(edge);
    }
  }

  /** The nearest point of any outline, if there is one within `limit`. */
  function nearest(point: Point, limit: number): Point | undefined {
    let best: Point | undefined;
    let least = limit;
    function visit({ from, to }: Edge): void {
      const candidate = nearestOnSegment(point, from, to);
      if (distance(point, candidate) >= least) return;
      least = distance(point, candidate);
      best = candidate;
    }
    for (let reach = side / 2; ; reach *= 2) {
      buckets.near(point, Math.min(reach, least) + side / 4, visit);
      if (least <= reach) return best;
    }
  }

  return {
    /** The distance to the nearest outline, up to `limit`. */
    depthAt(point: Point, limit: number): number {
      const found = nearest(point, limit);
      return found ? distance(point, found) : limit;
    },

    /** The last region that a point is in, or -1. A band's edges are in the order of their regions. */
    regionAt({ x, y }: Point): number {
      const band = bands[bandOf(y)] ?? [];
      let isInside = false;
      for (let i = band.length - 1; i >= 0; i--) {
        const { from, to, region } = band[i];
        if (from.y > y !== to.y > y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y))
          isInside = !isInside;
        if (isInside && band[i - 1]?.region !== region) return region;
      }
      return -1;
    },

    /**
     * How far the ridge is from a point on an outline, in the direction `way`, up to `limit`. That is the radius of
     * the largest empty circle through the point, found by shrinking one until it holds no part of an outline.
     */
    toRidge(point: Point, way: Point, limit: number): number {
      let radius = limit;
      for (let round = 0; round < 8; round++) {
        const inside = nearest(moved(point, way, radius), radius * 0.98);
        if (!inside) break;
        const chord = { x: inside.x - point.x, y: inside.y - point.y };
        radius = dot(chord, chord) / (2 * dot(chord, way)) || 0;
      }
      return radius;
    },
  };
}
