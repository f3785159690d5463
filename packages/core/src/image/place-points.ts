import Delaunator from 'delaunator';
import { nextEdge, previousEdge, type Linked } from '../mesh/flip.js';
import { doubleArea, squaredLength } from '../mesh/mesh.js';
import { hash, random } from '../mesh/noise.js';
import type { PixelSums } from './pixel-sums.js';
import type { Work } from '../shared/work.js';

/** A triangulation of a picture, in its pixels. */
export interface ImageMesh extends Linked {
  points: Float32Array;
}

/** Each round adds this share of the triangles there are. Smaller rounds aim better and take longer. */
const GROWTH = 0.3;

/** The error charged for each pixel whatever its color, so that flat areas are split too, evenly. */
const ERROR_FLOOR = 2;

/** Starts from the corners and splits the worst triangles, round by round. */
export function* placePoints(sums: PixelSums, count: number, seed: number): Work<ImageMesh> {
  const { width, height } = sums.image;
  const coordinates = [0, 0, width, 0, 0, height, width, height];

  for (let planned = 2; ;) {
    const points = Float32Array.from(coordinates);
    const { triangles, halfedges } = new Delaunator(Float64Array.from(points));
    const mesh = { points, triangles, halfedges };
    if (planned >= count) return mesh;
    yield;

    const errors = new Float64Array(triangles.length / 3).map(
      (_, triangle) =>
        sums.error(
          points,
          triangles[triangle * 3],
          triangles[triangle * 3 + 1],
          triangles[triangle * 3 + 2],
        ) +
        Math.abs(doubleArea(mesh, triangle)) * ERROR_FLOOR,
    );
    yield;
    const worstFirst = new Uint32Array(errors.length)
      .map((_, index) => index)
      .sort((a, b) => errors[b] - errors[a]);
    const goal = Math.min(count, planned * (1 + GROWTH));
    for (let rank = 0; planned < goal && rank < worstFirst.length; rank++) {
      const edge = longestEdge(mesh, worstFirst[rank]);
      const [from, to, apex] = [edge, nextEdge(edge), previousEdge(edge)].map((i) => triangles[i] * 2);
      // On the border a point makes one more triangle; just inside the longest edge, two.
      const onBorder = halfedges[edge] < 0;
      const along = 0.4 + 0.2 * random(hash(seed, coordinates.length), 0);
      for (let axis = 0; axis < 2; axis++) {
        const onEdge = points[from + axis] + (points[to + axis] - points[from + axis]) * along;
        coordinates.push(onEdge + (points[apex + axis] - onEdge) * (onBorder ? 0 : 0.25));
      }
      planned += onBorder ? 1 : 2;
    }
    yield;
  }
}

function longestEdge({ points, triangles }: ImageMesh, triangle: number): number {
  const lengthOf = (edge: number) => squaredLength(points, triangles[edge], triangles[nextEdge(edge)]);
  return [0, 1, 2].map((side) => triangle * 3 + side).reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
}
