import { centroid, type Mesh } from '../mesh/mesh.js';
import { fitMesh } from './fit-mesh.js';
import { PixelSums } from './pixel-sums.js';
import { placePoints } from './place-points.js';
import type { SampledImage } from './sample-image.js';
import type { Work } from '../shared/work.js';

/** A picture as triangles, in the sample's pixels. It does not depend on the size it is shown at. */
export interface Tracing extends Mesh {
  colors: Uint8ClampedArray;
}

const KEPT_PER_IMAGE = 4;
const finished = new WeakMap<SampledImage, Map<string, Tracing>>();

export function meanColors(sums: PixelSums, mesh: Mesh): Uint8ClampedArray {
  const { points, triangles } = mesh;
  const { totals, image } = sums;
  const colors = new Uint8ClampedArray((triangles.length / 3) * 4);
  for (let triangle = 0; triangle < triangles.length / 3; triangle++) {
    sums.cover(points, triangles[triangle * 3], triangles[triangle * 3 + 1], triangles[triangle * 3 + 2]);
    if (totals[5]) {
      for (let channel = 0; channel < 3; channel++)
        colors[triangle * 4 + channel] = (totals[channel] / totals[3]) * 255;
      colors[triangle * 4 + 3] = totals[3] / totals[5] / 255;
    } else {
      // Too small to cover a pixel's center.
      const pixel =
        Math.floor(centroid(mesh, triangle, 1)) * image.width + Math.floor(centroid(mesh, triangle, 0));
      colors.set(image.data.subarray(pixel * 4, pixel * 4 + 4), triangle * 4);
    }
  }
  return colors;
}

/** Turns a picture into triangles. Recent results are kept. */
export function* traceImage(image: SampledImage, count: number, seed: number): Work<Tracing> {
  const recent = finished.get(image) ?? new Map<string, Tracing>();
  finished.set(image, recent);
  const key = `${count} ${seed}`;
  let tracing = recent.get(key);
  if (!tracing) {
    const sums = new PixelSums(image);
    yield* sums.fill();
    const mesh = yield* placePoints(sums, count, seed);
    yield* fitMesh(sums, mesh, seed);
    yield;
    tracing = { points: mesh.points, triangles: mesh.triangles, colors: meanColors(sums, mesh) };
    if (recent.size >= KEPT_PER_IMAGE) recent.delete([...recent.keys()][0]);
    recent.set(key, tracing);
  }
  return tracing;
}
