// Saved pictures depend on every constant in this file.
import type { ImagePixels } from '../../image/sample-image.js';
import type { Point } from '../../mesh/mesh.js';
import { clamp } from '../../mesh/noise.js';
import { TriangleKitError } from '../../options/error.js';
import type { Work } from '../../shared/work.js';
import { checkShape, MAX_OUTLINES, tooDetailed, type Shape, type ShapeRegion } from '../shape.js';
import { distance, nearestOnSegment } from '../vector.js';
import { toBitmap, type Bitmap } from './bitmap.js';
import { borderFinder, type Border } from './borders.js';
import { labelPixels } from './label-pixels.js';
import { colorsOf, measureRegions, type PixelRegion } from './regions.js';
import { simplifyBorder } from './simplify-border.js';

/** The outlines of a picture with more sides of pixels than this are not traced at all. */
const MAX_PERIMETER = 200_000;

/** A picture is a photograph if more of it than this is texture, or if its colors are this far from any gradient. Half as far is enough for an opaque one with many regions. */
const MAX_TEXTURE = 0.03;
const MAX_COLOR_ERROR = 11;

/** Colors that are this far from any gradient may hide a border. */
const LEAK = 5;

/** The pixels by which an outline may stray from a region. A thin region has less area to lose. */
const toleranceOf = ({ area, perimeter }: PixelRegion, { width, height }: Bitmap) =>
  Math.min((0.031 * area) / perimeter, Math.sqrt(width * height) / 500);

/** The least tolerance that hides a border's noise. Without antialiasing it is a staircase, with every point halfway between two pixels. */
function noiseOf({ points, neighbor }: Border, { isOpaque }: Bitmap): number {
  const isAliased = points.filter(({ x, y }) => (x + y) % 1 === 0.5).length > points.length * 0.98;
  if (isAliased) return 0.9;
  if (!neighbor && !isOpaque) return 0.22;
  // A border that was found by color is rough where the two are alike, or where the file is compressed.
  const at = (i: number) => points.at(i % points.length)!;
  const bumps = points.map((point, i) => distance(point, nearestOnSegment(point, at(i - 2), at(i + 2))));
  const roughness = bumps.sort((a, b) => a - b).at(bumps.length * 0.85) ?? 0;
  return clamp(roughness * 4, isOpaque ? 0.6 : 0.22, 1.6);
}

/** Divides a picture into regions with their colors, unless there are too many, and tells how well they describe it. */
function* divide(bitmap: Bitmap, brightness?: number) {
  const { labels, texture } = yield* labelPixels(bitmap, brightness);
  const measured = yield* measureRegions(bitmap, labels);
  const isDetailed =
    measured.length > MAX_OUTLINES ||
    measured.reduce((sum, { perimeter }) => sum + perimeter, 0) > MAX_PERIMETER;
  const found = [];
  let area = 0;
  let error = 0;
  for (const region of isDetailed ? [] : measured) {
    const paint = colorsOf(bitmap, labels, region);
    found.push({ ...region, ...paint });
    area += region.area;
    error += region.area * paint.error;
    yield;
  }
  return { labels, found, texture, colorError: error / (area || 1), isDetailed };
}

/** Finds the outlines and colors of a logo. `option` names the picture in errors. */
export function* traceShape(image: ImagePixels, option: string): Work<Shape> {
  function fail(reason: string): never {
    throw new TriangleKitError(option, reason);
  }
  const bitmap = yield* toBitmap(image, option);
  const { width, height } = bitmap;
  let division = yield* divide(bitmap);
  if (division.colorError > LEAK && division.texture <= MAX_TEXTURE) {
    // Where one color fades into another, the two have become one region, with a sharp edge inside it.
    const worst = division.found.reduce((a, b) => (b.error * b.area > a.error * a.area ? b : a));
    const second = yield* divide(bitmap, worst.middle);
    const isTidy = second.found.length <= division.found.length + 6 || division.colorError > MAX_COLOR_ERROR;
    if (isTidy && second.colorError < division.colorError * 0.7) division = second;
  }
  const { labels, found, texture, colorError, isDetailed } = division;
  if (texture > MAX_TEXTURE || colorError > MAX_COLOR_ERROR / (found.length < 10 || !bitmap.isOpaque ? 1 : 2))
    fail(
      'it looks like a photograph, and a shape needs areas of plain color. Use TriangleImage or fromImage.',
    );
  if (isDetailed) tooDetailed(option);

  const tolerances = new Map(found.map((region) => [region.label, toleranceOf(region, bitmap)]));
  const round = (value: number, most: number) => Math.round(clamp(value, 0, most) * 100) / 100;

  /** Neighbors must get the same vertices, so both simplify their border in the same direction. Its last vertex is the next border's first. */
  function verticesOf(border: Border, label: number): number[] {
    const { points, neighbor, isClosed } = border;
    const inOrder = (list: Point[]) => (neighbor > label ? list.reverse() : list);
    const tolerance = Math.min(tolerances.get(label)!, tolerances.get(neighbor) ?? Infinity);
    const ordered = { ...border, points: inOrder(points) };
    const vertices = simplifyBorder(ordered.points, isClosed, Math.max(tolerance, noiseOf(ordered, bitmap)));
    return inOrder(vertices)
      .slice(isClosed ? 0 : 1)
      .flatMap(({ x, y }) => [round(x, width), round(y, height)]);
  }

  const findBorders = borderFinder(bitmap, labels);
  const regions: ShapeRegion[] = [];
  for (const region of found) {
    const outlines: number[][] = [];
    for (const borders of findBorders(region)) {
      yield;
      const outline = borders.flatMap((border) => verticesOf(border, region.label));
      if (outline.length >= 6) outlines.push(outline);
    }
    if (outlines.length) regions.push({ outlines, colors: region.colors });
  }
  if (!regions.length) fail('it is empty: nothing in it stands out from its background.');
  return checkShape({ version: 1, width, height, regions }, option);
}
