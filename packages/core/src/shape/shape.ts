import { TriangleKitError } from '../options/error.js';
import { reject } from '../options/reject.js';

/** An area of one color or one gradient. Regions do not overlap, and neighbors have the same vertices along their border. */
export interface ShapeRegion {
  /** Closed polygons, each as x, y, x, y and so on. A point is in the region if it is inside an odd number of them. */
  readonly outlines: readonly (readonly number[])[];
  /** One color as `#rrggbb`, or a gradient: a square grid of such colors over the region's bounding box, row by row. */
  readonly colors: readonly string[];
}

/** A logo or a text as outlines and colors. It is plain JSON: save it, and render it anywhere with `fromShape`. */
export interface Shape {
  /** The version of the format, which is 1. */
  readonly version: number;
  /** The width of the source's box, in the units of the outlines. */
  readonly width: number;
  /** The height of that box. */
  readonly height: number;
  /** The areas of color that make up the shape. */
  readonly regions: readonly ShapeRegion[];
}

export const MAX_OUTLINES = 1000;
const MAX_VERTICES = 20_000;
/** The length of all outlines, as a multiple of the box's longer side. */
const MAX_LENGTH = 400;
export const MAX_GRID_SIDE = 8;

export function tooDetailed(option: string): never {
  throw new TriangleKitError(
    option,
    'it has too much detail for a shape, which takes up to 1,000 outlines with 20,000 vertices. Simplify it, or use TriangleImage or fromImage.',
  );
}

/** Tells a shape from pixels, a URL or a file. */
export const isShape = (value: unknown): value is Shape =>
  'regions' in Object(value) || 'version' in Object(value);

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value) && value.length > 0;

/** The checked copy of each shape that has been read. A copy is its own entry. */
const copies = new WeakMap<Shape, Shape>();

/** Checks a shape and returns a copy of it. The same shape always gives the same copy, by which its mesh is cached. */
export function checkShape(shape: Shape, option = 'shape'): Shape {
  const known = copies.get(shape);
  if (known) return known;
  const { version, width, height, regions } = shape;
  if (version !== 1) reject(`${option}.version`, version, '1, the only version that this release reads');
  for (const [name, side] of Object.entries({ width, height })) {
    if (!(typeof side === 'number' && side >= 1 && side <= 1e6))
      reject(`${option}.${name}`, side, 'a number from 1 to 1000000');
  }
  if (!isList(regions)) reject(`${option}.regions`, regions, 'a list of 1 or more');

  const total = { outlines: 0, vertices: 0, length: 0 };
  const maxLength = MAX_LENGTH * Math.max(width, height);
  const isInBox = (value: unknown, i: number) =>
    typeof value === 'number' && value >= 0 && value <= (i % 2 ? height : width);

  function checkOutline(given: readonly number[], name: string): number[] {
    const outline = isList(given) ? [...given] : [];
    if (outline.length < 6 || outline.length % 2 || !outline.every(isInBox))
      reject(name, given, 'x and y of three or more vertices, all within the width and the height');
    for (let i = 0; i < outline.length; i += 2)
      total.length += Math.hypot(outline[i] - outline.at(i - 2)!, outline[i + 1] - outline.at(i - 1)!);
    total.outlines++;
    total.vertices += outline.length / 2;
    if (total.outlines > MAX_OUTLINES || total.vertices > MAX_VERTICES || total.length > maxLength)
      tooDetailed(option);
    return outline;
  }

  function checkRegion(region: ShapeRegion, index: number): ShapeRegion {
    const name = `${option}.regions[${index}]`;
    const { outlines, colors } = region ?? {};
    if (!isList(outlines)) reject(`${name}.outlines`, outlines, 'a list of 1 or more');
    if (!isList(colors) || Math.sqrt(colors.length) % 1 || colors.length > MAX_GRID_SIDE ** 2)
      reject(`${name}.colors`, colors, 'a list of 1, 4, 9 and so on up to 64 colors');
    return {
      outlines: Array.from(outlines, (outline, i) => checkOutline(outline, `${name}.outlines[${i}]`)),
      colors: Array.from(colors, (color, i) =>
        typeof color === 'string' && /^#[\da-f]{6}$/i.test(color)
          ? color
          : reject(`${name}.colors[${i}]`, color, 'a color as #rrggbb'),
      ),
    };
  }

  const copy = { version, width, height, regions: Array.from(regions, checkRegion) };
  copies.set(shape, copy).set(copy, copy);
  return copy;
}
