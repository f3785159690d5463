import { equilateralGrid } from '../mesh/equilateral-grid.js';
import { clamp } from '../mesh/noise.js';
import { PixelSums } from './pixel-sums.js';
import type { SampledImage } from './sample-image.js';
import { finish } from '../shared/work.js';
import { meanColors, type Tracing } from './trace-image.js';

/** The area of an equilateral triangle with sides of 1. */
const UNIT_AREA = Math.sqrt(3) / 4;

function screen(image: SampledImage, count: number): Tracing {
  const { width, height } = image;
  const side = Math.sqrt((width * height) / count / UNIT_AREA);
  const grid = equilateralGrid(side, image, 0);
  const mesh = {
    // The triangles along the border are pressed inside it.
    points: grid.points.map((coordinate, i) => clamp(coordinate, 0, i & 1 ? height : width)),
    triangles: grid.triangles,
  };
  const sums = new PixelSums(image);
  finish(sums.fill());
  return { ...mesh, colors: meanColors(sums, mesh) };
}

const latest = new WeakMap<SampledImage, { count: number; tracing: Tracing }>();

/** A picture as about `count` triangles of one size, as a printer screens it. The last result is kept. */
export function screenImage(image: SampledImage, count: number): Tracing {
  const known = latest.get(image);
  if (known?.count === count) return known.tracing;
  const tracing = screen(image, count);
  latest.set(image, { count, tracing });
  return tracing;
}
