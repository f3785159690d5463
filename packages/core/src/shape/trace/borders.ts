import { contours } from 'd3-contour';
import type { Point } from '../../mesh/mesh.js';
import { clamp } from '../../mesh/noise.js';
import { channelOf, type Bitmap } from './bitmap.js';
import type { PixelRegion } from './regions.js';

/** A stretch of a region's outline with one neighbor. Unless it is closed, it runs from one junction to the next. */
export interface Border {
  /** About a pixel apart. The neighbor's border has the same points, in reverse. */
  points: Point[];
  /** The neighbor's label. */
  neighbor: number;
  isClosed: boolean;
}

/** Returns a function that finds a region's outlines, each as a list of borders, to a fraction of a pixel. */
export function borderFinder({ width, height, pixels, fullAlpha, isOpaque }: Bitmap, labels: Int32Array) {
  const isInside = (x: number, y: number) => x >= 0 && y >= 0 && x < width && y < height;
  const labelAt = (x: number, y: number) => (isInside(x, y) ? labels[y * width + x] : 0);
  const pixelAt = (x: number, y: number) => (isInside(x, y) ? pixels[y * width + x] : 0);

  /** Where the border crosses the line from the center of a pixel to that of the next one, which is `dx`, `dy` away. */
  function crossing(x: number, y: number, dx: number, dy: number): Point {
    const along = (steps: number) => pixelAt(x + dx * steps, y + dy * steps);
    const labelAlong = (steps: number) => labelAt(x + dx * steps, y + dy * steps);
    // How far each of the two pixels is from an even blend.
    let here = (along(0) >>> 24) - fullAlpha / 2;
    let there = (along(1) >>> 24) - fullAlpha / 2;
    if ((labelAlong(0) && labelAlong(1)) || (isOpaque && along(0) && along(1))) {
      // The unblended colors are a little farther out.
      const pure = (from: number, way: number) =>
        along(
          [2, 1, 0].map((steps) => from + way * steps).find((at) => labelAlong(at) === labelAlong(from))!,
        );
      const [first, second] = [pure(0, -1), pure(1, 1)];
      here = there = 0;
      for (let channel = 0; channel < 3; channel++) {
        const span = channelOf(first, channel) - channelOf(second, channel);
        const middle = channelOf(second, channel) + span / 2;
        here += (channelOf(along(0), channel) - middle) * span;
        there += (channelOf(along(1), channel) - middle) * span;
      }
    }
    const share = here === there ? 0.5 : clamp(here / (here - there), 0.02, 0.98);
    return { x: x + 0.5 + dx * share, y: y + 0.5 + dy * share };
  }

  /** The point where three or more borders meet among the four pixels around a corner, if they do. */
  function junctionAt(x: number, y: number): Point | undefined {
    const a = labelAt(x - 1, y - 1);
    const b = labelAt(x, y - 1);
    const c = labelAt(x, y);
    const d = labelAt(x - 1, y);
    if (+(a !== b) + +(b !== c) + +(c !== d) + +(d !== a) < 3) return undefined;
    const sides = [
      [x - 1, y - 1, 1, 0],
      [x - 1, y, 1, 0],
      [x - 1, y - 1, 0, 1],
      [x, y - 1, 0, 1],
    ].filter(([x, y, dx, dy]) => labelAt(x, y) !== labelAt(x + dx, y + dy));
    // It stays on the silhouette, which would otherwise have a dent there.
    const outer = sides.filter(([x, y, dx, dy]) => !labelAt(x, y) || !labelAt(x + dx, y + dy));
    const points = (outer.length ? outer : sides).map(([x, y, dx, dy]) => crossing(x, y, dx, dy));
    const mean = (axis: keyof Point) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
    return { x: mean('x'), y: mean('y') };
  }

  /** `ring` runs through the midpoints of pixels' sides, so one coordinate of each point is whole. */
  function toBorders(ring: number[][], { label, left, top }: PixelRegion): Border[] {
    const borders: Border[] = [{ points: [], neighbor: 0, isClosed: false }];
    for (let i = 0; i < ring.length - 1; i++) {
      const ringX = ring[i][0];
      const ringY = ring[i][1];
      const dx = ringX % 1 ? 0 : 1;
      const dy = 1 - dx;
      const x = Math.floor(ringX) - dx + left;
      const y = Math.floor(ringY) - dy + top;
      const border = borders[borders.length - 1];
      border.points.push(crossing(x, y, dx, dy));
      border.neighbor = labelAt(x, y) + labelAt(x + dx, y + dy) - label;
      const junction = junctionAt(
        Math.round((ringX + ring[i + 1][0]) / 2) + left,
        Math.round((ringY + ring[i + 1][1]) / 2) + top,
      );
      if (!junction) continue;
      border.points.push(junction);
      borders.push({ points: [junction], neighbor: 0, isClosed: false });
    }
    if (borders.length === 1) borders[0].isClosed = true;
    else borders[0].points = borders.pop()!.points.concat(borders[0].points);
    return borders;
  }

  return (region: PixelRegion): Border[][] => {
    const { label, left, top, right, bottom } = region;
    const mask = new Uint8Array((right - left) * (bottom - top));
    for (let y = top, i = 0; y < bottom; y++)
      for (let x = left; x < right; x++) mask[i++] = labels[y * width + x] === label ? 1 : 0;
    const tracer = contours()
      .size([right - left, bottom - top])
      .smooth(false);
    // It reads the values by index, so a typed array will do.
    const { coordinates } = tracer.contour(mask as unknown as number[], 0.5);
    return coordinates.flat().map((ring) => toBorders(ring, region));
  };
}
