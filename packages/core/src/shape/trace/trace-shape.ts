// Saved pictures depend on every constant in this file.
import type { ImagePixels } from '../../image/sample-image.js';
import type { Point } from '../../mesh/mesh.js';
import { clamp } from '../../mesh/noise.js';
import { TriangleKitError } from '../../options/error.js';
import type { Work } from '../../shared/work.js';
import { checkShape, MAX_OUTLINES, tooDetailed, type Shape, type ShapeRegion } from '../shape.js';
import { toBitmap, type Bitmap } from './bitmap.js';
import { borderFinder, type Border } from './borders.js';
import { labelPixels } from './label-pixels.js';
import { colorsOf, measureRegions, type PixelRegion } from './regions.js';
import { simplifyBorder } from './simplify-border.js';

/** The outlines of a picture with more sides of pixels than this are not traced at all. */
const MAX_PERIMETER = 200_000;

/** A picture is a photograph if more of it than this is texture, or if its colors are this far from any gradient. */
const MAX_TEXTURE = 0.03;
const MAX_COLOR_ERROR = 11;

/** The pixels by which an outline may stray from a region. A thin region has less area to lose. */
const toleranceOf = ({ area, perimeter }: PixelRegion, { width, height }: Bitmap) =>
  Math.min((0.031 * area) / perimeter, Math.sqrt(width * height) / 500);

/** The least tolerance that hides a border's noise. Without antialiasing it is a staircase, with every point halfway between two pixels. */
function noiseOf(points: Point[], { isOpaque }: Bitmap): number {
  const isAliased = points.filter(({ x, y }) => (x + y) % 1 === 0.5).length > points.length * 0.98;
  return isAliased ? 0.9 : isOpaque ? 0.7 : 0.22;
}

/** Finds the outlines and colors of a logo. `option` names the picture in errors. */
export function* traceShape(image: ImagePixels, option: string): Work<Shape> {
  function fail(reason: string): never {
    throw new TriangleKitError(option, reason);
  }
  const bitmap = yield* toBitmap(image, option);
  const { width, height } = bitmap;
  const { labels, texture } = yield* labelPixels(bitmap);
  const found = yield* measureRegions(bitmap, labels);
  const sum = (of: (region: PixelRegion, index: number) => number) =>
    found.reduce((total, region, index) => total + of(region, index), 0);

  const isDetailed = found.length > MAX_OUTLINES || sum(({ perimeter }) => perimeter) > MAX_PERIMETER;
  const paints: ReturnType<typeof colorsOf>[] = [];
  for (const region of isDetailed ? [] : found) {
    paints.push(colorsOf(bitmap, labels, region));
    yield;
  }
  const colorError = sum(({ area }, i) => area * (paints[i]?.error ?? 0)) / sum(({ area }) => area);
  if (texture > MAX_TEXTURE || colorError > MAX_COLOR_ERROR)
    fail(
      'it looks like a photograph, and a shape needs areas of plain color. Use TriangleImage or fromImage.',
    );
  if (isDetailed) tooDetailed(option);

  const tolerances = new Map(found.map((region) => [region.label, toleranceOf(region, bitmap)]));
  const round = (value: number, most: number) => Math.round(clamp(value, 0, most) * 100) / 100;

  /** Neighbors must get the same vertices, so both simplify their border in the same direction. Its last vertex is the next border's first. */
  function verticesOf({ points, neighbor, isClosed }: Border, label: number): number[] {
    const inOrder = (list: Point[]) => (neighbor > label ? list.reverse() : list);
    const tolerance = Math.min(tolerances.get(label)!, tolerances.get(neighbor) ?? Infinity);
    const vertices = simplifyBorder(inOrder(points), isClosed, Math.max(tolerance, noiseOf(points, bitmap)));
    return inOrder(vertices)
      .slice(isClosed ? 0 : 1)
      .flatMap(({ x, y }) => [round(x, width), round(y, height)]);
  }

  const findBorders = borderFinder(bitmap, labels);
  const regions: ShapeRegion[] = [];
  for (const [index, region] of found.entries()) {
    const outlines: number[][] = [];
    for (const borders of findBorders(region)) {
      yield;
      const outline = borders.flatMap((border) => verticesOf(border, region.label));
      if (outline.length >= 6) outlines.push(outline);
    }
    if (outlines.length) regions.push({ outlines, colors: paints[index].colors });
  }
  if (!regions.length) fail('it is empty: nothing in it stands out from its background.');
  return checkShape({ version: 1, width, height, regions }, option);
}
