import type { Mesh, Size } from '../mesh/mesh.js';
import { clamp } from '../mesh/noise.js';

/**
 * The way across a view, from 0 where a picture is whole to 1 at the side that it thins out toward.
 * Places are shares of the view. A straight way runs from `from` along `step`. A round one spreads
 * from `from` in ellipses of the view's shape, out to `radius`, or back in if `inward`.
 */
export type Way =
  | { from: [number, number]; step: [number, number] }
  | { from: [number, number]; radius: number; inward?: true };

export const WAYS = {
  bottom: { from: [0, 0], step: [0, 1] },
  top: { from: [0, 1], step: [0, -1] },
  left: { from: [1, 0], step: [-1, 0] },
  right: { from: [0, 0], step: [1, 0] },
  'top-left': { from: [1, 1], radius: Math.SQRT2 },
  'top-right': { from: [0, 1], radius: Math.SQRT2 },
  'bottom-left': { from: [1, 0], radius: Math.SQRT2 },
  'bottom-right': { from: [0, 0], radius: Math.SQRT2 },
  center: { from: [0.5, 0.5], radius: Math.SQRT1_2, inward: true },
  edges: { from: [0.5, 0.5], radius: 0.5 },
} satisfies Record<string, Way>;

/** Returns a step that finds, for each triangle, the least and the most of the way that any of it has gone. */
export function spanFinder(way: Way, mesh: Mesh & Size, spans: Float32Array): () => void {
  const { points, triangles, width, height } = mesh;
  const [fromU, fromV] = way.from;
  const u = new Float64Array(3);
  const v = new Float64Array(3);

  function loadCorners(triangle: number): void {
    for (let corner = 0; corner < 3; corner++) {
      u[corner] = points[triangles[triangle * 3 + corner] * 2] / width - fromU;
      v[corner] = points[triangles[triangle * 3 + corner] * 2 + 1] / height - fromV;
    }
  }

  if ('step' in way) {
    const [stepU, stepV] = way.step;
    return () => {
      for (let triangle = 0; triangle < spans.length / 2; triangle++) {
        loadCorners(triangle);
        const a = u[0] * stepU + v[0] * stepV;
        const b = u[1] * stepU + v[1] * stepV;
        const c = u[2] * stepU + v[2] * stepV;
        spans[triangle * 2] = Math.min(a, b, c);
        spans[triangle * 2 + 1] = Math.max(a, b, c);
      }
    };
  }

  const { radius, inward } = way;
  return () => {
    for (let triangle = 0; triangle < spans.length / 2; triangle++) {
      loadCorners(triangle);
      // The farthest place is a corner. The nearest is on a side, unless all three go round the center.
      let farthest = 0;
      let nearest = Infinity;
      let winding = 0;
      for (let a = 0; a < 3; a++) {
        const sideU = u[(a + 1) % 3] - u[a];
        const sideV = v[(a + 1) % 3] - v[a];
        const along = clamp(-(u[a] * sideU + v[a] * sideV) / (sideU * sideU + sideV * sideV + 1e-18));
        farthest = Math.max(farthest, u[a] * u[a] + v[a] * v[a]);
        nearest = Math.min(nearest, (u[a] + sideU * along) ** 2 + (v[a] + sideV * along) ** 2);
        winding += Math.sign(u[a] * sideV - v[a] * sideU);
      }
      const near = Math.abs(winding) === 3 ? 0 : Math.sqrt(nearest) / radius;
      const far = Math.sqrt(farthest) / radius;
      spans[triangle * 2] = inward ? 1 - far : near;
      spans[triangle * 2 + 1] = inward ? 1 - near : far;
    }
  };
}
