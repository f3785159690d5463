/** The geometry of a pattern at one size. */
export interface Mesh {
  /** x, y per vertex, in CSS pixels. */
  points: Float32Array;
  /** Three vertex indices per triangle. */
  triangles: Uint32Array;
  /** Set it if triangles lie on top of each other; they are then blended in order. */
  overlapping?: boolean;
  /**
   * A random 32-bit number per vertex, which effects use to vary from vertex to vertex. If a resize changes the
   * order of your vertices, supply keys that stay the same. By default they are hashed from the index.
   */
  pointKeys?: Uint32Array;
  /** The same per triangle. By default they are hashed from the keys of the corners. */
  triangleKeys?: Uint32Array;
  /** @internal How many vertices, from the first, no effect may move. */
  pinnedVertices?: number;
}

export type KeyedMesh = Mesh & Required<Pick<Mesh, 'pointKeys' | 'triangleKeys'>>;

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** The centroid's x (`axis` 0) or y (`axis` 1). */
export const centroid = ({ points, triangles }: Mesh, triangle: number, axis: number): number =>
  (points[triangles[triangle * 3] * 2 + axis] +
    points[triangles[triangle * 3 + 1] * 2 + axis] +
    points[triangles[triangle * 3 + 2] * 2 + axis]) *
  (1 / 3);

/** The square of the distance between two vertices. */
export const squaredLength = (points: Float32Array, a: number, b: number): number =>
  (points[a * 2] - points[b * 2]) ** 2 + (points[a * 2 + 1] - points[b * 2 + 1]) ** 2;

/** Twice the signed area of a triangle. Built-in meshes wind so that it is negative. */
export function doubleArea({ points, triangles }: Mesh, triangle: number): number {
  const a = triangles[triangle * 3] * 2;
  const b = triangles[triangle * 3 + 1] * 2;
  const c = triangles[triangle * 3 + 2] * 2;
  return (
    (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
    (points[c] - points[a]) * (points[b + 1] - points[a + 1])
  );
}

/** The x, y pairs of a triangle's corners. It allocates, so it is for user callbacks, not for loops. */
export const cornersOf = ({ points, triangles }: Mesh, triangle: number): [number, number][] =>
  Array.from(triangles.subarray(triangle * 3, triangle * 3 + 3), (vertex) => [
    points[vertex * 2],
    points[vertex * 2 + 1],
  ]);

/**
 * For each point, one bit for each side of the view that it lies more than a margin beyond.
 * A triangle whose corners share a bit is out of sight.
 */
export function sidesBeyond(
  points: Float32Array,
  { width, height }: Size,
  marginX: number,
  marginY = marginX,
): Uint8Array {
  const sides = new Uint8Array(points.length / 2);
  for (let i = 0; i < sides.length; i++) {
    const x = points[i * 2];
    const y = points[i * 2 + 1];
    sides[i] =
      +(x <= -marginX) |
      (+(x >= width + marginX) << 1) |
      (+(y <= -marginY) << 2) |
      (+(y >= height + marginY) << 3);
  }
  return sides;
}
