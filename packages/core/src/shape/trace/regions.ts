// Saved pictures depend on every constant in this file.
import { toHex } from '../../color/rgba.js';
import type { Work } from '../../shared/work.js';
import { MAX_GRID_SIDE } from '../shape.js';
import { brightnessOf, channelOf, difference, pack, ROWS_PER_STEP, type Bitmap } from './bitmap.js';

/** The pixels with one label. `right` and `bottom` are just past the last of them. */
export interface PixelRegion {
  label: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
  area: number;
  /** In sides of pixels. */
  perimeter: number;
}

/** A region whose colors differ by no more than this is flat. */
const FLAT = 8;

export function* measureRegions({ width, height }: Bitmap, labels: Int32Array): Work<PixelRegion[]> {
  const regions = new Map<number, PixelRegion>();
  function measureRow(y: number): void {
    for (let x = 0, i = y * width; x < width;) {
      const label = labels[i];
      const left = x;
      let uncovered = 0;
      for (; x < width && labels[i] === label; x++, i++) if (!y || labels[i - width] !== label) uncovered++;
      if (!label) continue;
      const region = regions.get(label) ?? {
        label,
        area: 0,
        perimeter: 0,
        left,
        top: y,
        right: 0,
        bottom: 0,
      };
      regions.set(label, region);
      region.area += x - left;
      // A region has as many lower sides as upper ones.
      region.perimeter += 2 + 2 * uncovered;
      region.left = Math.min(region.left, left);
      region.right = Math.max(region.right, x);
      region.bottom = y + 1;
    }
  }
  for (let y = 0; y < height; y++) {
    measureRow(y);
    if (y % ROWS_PER_STEP === 0) yield;
  }
  return [...regions.values()];
}

/** A region's colors as a `Shape` has them, how far its pixels are from those on average, and the middle of their range of brightness. */
export function colorsOf({ width, pixels }: Bitmap, labels: Int32Array, region: PixelRegion) {
  const { label, left, top, right, bottom, area } = region;
  const side = Math.min(MAX_GRID_SIDE, Math.ceil(Math.max(right - left, bottom - top) / 24));
  const stride = Math.ceil(Math.sqrt(area) / 64);
  const cells = Array.from({ length: side * side }, (): number[] => []);
  const onBorder: number[] = [];
  for (let y = top; y < bottom; y += stride) {
    for (let x = left; x < right; x += stride) {
      const i = y * width + x;
      if (labels[i] !== label) continue;
      // Pixels on the border are blended with what lies beyond it.
      const isInner = [-1, 1, -width, width].every((offset) => labels[i + offset] === label);
      const cell =
        Math.floor(((y - top) * side) / (bottom - top)) * side +
        Math.floor(((x - left) * side) / (right - left));
      (isInner ? cells[cell] : onBorder).push(pixels[i]);
    }
  }

  function meanOf(samples: number[]): number {
    const [red, green, blue] = [0, 1, 2].map((channel) =>
      Math.round(samples.reduce((sum, pixel) => sum + channelOf(pixel, channel), 0) / samples.length),
    );
    return pack(red, green, blue, 0);
  }
  const spell = (color: number) => toHex([0, 1, 2].map((channel) => channelOf(color, channel)));

  const all = cells.flat();
  const overall = meanOf(all.length ? all : onBorder);
  const filled = cells.flatMap((samples, cell) =>
    samples.length ? { cell, samples, mean: meanOf(samples) } : [],
  );
  let error = 0;
  for (const { samples, mean } of filled) for (const pixel of samples) error += difference(pixel, mean);
  error /= all.length || 1;
  const levels = all.map(brightnessOf);
  const middle =
    (levels.reduce((a, b) => Math.min(a, b), 765) + levels.reduce((a, b) => Math.max(a, b), 0)) / 2;
  if (filled.every(({ samples, mean }) => samples.length < 4 || difference(mean, overall) <= FLAT))
    return { colors: [spell(overall)], error, middle };

  // A cell that the region does not reach takes the color of the nearest one that it does.
  const apart = (a: number, b: number) =>
    ((a % side) - (b % side)) ** 2 + (Math.floor(a / side) - Math.floor(b / side)) ** 2;
  const colors = cells.map((_, cell) =>
    spell(
      filled.reduce((best, next) => (apart(next.cell, cell) < apart(best.cell, cell) ? next : best)).mean,
    ),
  );
  return { colors, error, middle };
}
