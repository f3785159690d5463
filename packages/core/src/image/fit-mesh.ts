import { flip, nextEdge, previousEdge } from '../mesh/flip.js';
import { squaredLength } from '../mesh/mesh.js';
import { clamp, hash, random } from '../mesh/noise.js';
import type { PixelSums } from './pixel-sums.js';
import type { ImageMesh } from './place-points.js';
import type { Work } from '../shared/work.js';

/** Triangles whose least altitude is under this share of their longest side look like scratches. */
const SLIVER = 0.14;

/** How far a vertex tries to move in each pass, as a share of its shortest edge. */
const STEPS = [0.45, 0.35, 0.25, 0.15];

/** A triangle's error, plus a charge that keeps it from becoming a sliver. Infinite if it has turned over. */
function cost(sums: PixelSums, points: Float32Array, a: number, b: number, c: number): number {
  const area =
    (points[c * 2] - points[a * 2]) * (points[b * 2 + 1] - points[a * 2 + 1]) -
    (points[b * 2] - points[a * 2]) * (points[c * 2 + 1] - points[a * 2 + 1]);
  const longest = Math.max(
    squaredLength(points, a, b),
    squaredLength(points, b, c),
    squaredLength(points, c, a),
  );
  const shape = area / longest;
  if (!(shape > 0)) return Infinity;
  // The gentle term settles ties in flat areas in favor of well-shaped triangles.
  return sums.error(points, a, b, c) + longest * (1 + Math.max(0, SLIVER / shape - 1) * 2000);
}

/** Moves each vertex to the best of a few nearby places. Border vertices slide along the border. */
function* moveVertices(sums: PixelSums, mesh: ImageMesh, step: number, seed: number): Work {
  const { points, triangles } = mesh;
  const { width, height } = sums.image;
  // For each vertex, the other two corners of each triangle around it.
  const fans = Array.from({ length: points.length / 2 }, (): number[] => []);
  triangles.forEach((vertex, edge) =>
    fans[vertex].push(triangles[nextEdge(edge)], triangles[previousEdge(edge)]),
  );

  function costAround(vertex: number, giveUpAt: number): number {
    const fan = fans[vertex];
    let total = 0;
    for (let i = 0; i < fan.length && total < giveUpAt; i += 2)
      total += cost(sums, points, vertex, fan[i], fan[i + 1]);
    return total;
  }

  for (let vertex = 0; vertex < fans.length; vertex++) {
    let x = points[vertex * 2];
    let y = points[vertex * 2 + 1];
    const shortest = fans[vertex].reduce(
      (least, other) => Math.min(least, squaredLength(points, vertex, other)),
      width * height,
    );
    const reachX = x % width ? Math.sqrt(shortest) * step : 0;
    const reachY = y % height ? Math.sqrt(shortest) * step : 0;
    const firstTurn = random(seed, vertex);
    let best = costAround(vertex, Infinity);
    for (let attempt = 0; attempt < 5; attempt++) {
      const angle = (firstTurn + attempt * 0.4) * 2 * Math.PI;
      points[vertex * 2] = clamp(x + reachX * Math.cos(angle), 0, width);
      points[vertex * 2 + 1] = clamp(y + reachY * Math.sin(angle), 0, height);
      const tried = costAround(vertex, best);
      if (tried < best) [best, x, y] = [tried, points[vertex * 2], points[vertex * 2 + 1]];
    }
    points[vertex * 2] = x;
    points[vertex * 2 + 1] = y;
    if (vertex % 100 === 0) yield;
  }
}

/** Swaps the diagonal of each pair of triangles where the other one follows the picture better. */
function* flipEdges(sums: PixelSums, mesh: ImageMesh): Work {
  const { points, triangles, halfedges } = mesh;
  for (let edge = 0; edge < triangles.length; edge++) {
    if (edge % 2000 === 0) yield;
    const opposite = halfedges[edge];
    if (opposite < edge) continue;
    const from = triangles[edge];
    const to = triangles[opposite];
    const near = triangles[previousEdge(edge)];
    const far = triangles[previousEdge(opposite)];
    const flipped = cost(sums, points, far, to, near) + cost(sums, points, near, from, far);
    if (flipped < cost(sums, points, from, to, near) + cost(sums, points, to, from, far)) flip(mesh, edge);
  }
}

/** Pulls the mesh's edges onto the picture's. */
export function* fitMesh(sums: PixelSums, mesh: ImageMesh, seed: number): Work {
  for (const [pass, step] of STEPS.entries()) {
    yield* moveVertices(sums, mesh, step, hash(seed, pass));
    yield* flipEdges(sums, mesh);
  }
}
