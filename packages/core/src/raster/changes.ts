import type { Rgba } from '../color/rgba.js';
import { BAND, COLOR_STEPS } from './edges.js';

/** Along x, places are whole numbers of this many to a pixel, so the edges of a triangle cancel exactly below it. */
export const SUBPIXELS = 256;

/** A channel of 255 over a whole pixel. 32 bits hold 514 of these, should triangles overlap. */
const FULL = 255 * COLOR_STEPS * SUBPIXELS;

/** How each pixel of a band differs from the one above it. Few do: only those that an edge crosses or passes over. */
export interface Changes {
  /** Cells in a row, a multiple of 32. */
  stride: number;
  /** Red, green, blue and alpha per cell, for a band and the first row of the next. */
  cells: Int32Array;
  /** One bit for each cell that is in use. */
  touched: Int32Array;
  /** The sum of each column so far, which is its premultiplied color. */
  sums: Int32Array;
}

export function createChanges(width: number): Changes {
  const stride = (width + 31) & -32;
  return {
    stride,
    cells: new Int32Array(stride * (BAND + 1) * 4),
    touched: new Int32Array((stride / 32) * (BAND + 1)),
    sums: new Int32Array(stride * 4),
  };
}

/**
 * Adds the change of color at `records[edge]` below a line, to each pixel by the exact area that lies below it.
 * x is in subpixels, y in rows of the band.
 */
export function addLine(
  { stride, cells, touched }: Changes,
  records: Int32Array,
  edge: number,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): void {
  const sign = x1 > x0 ? 1 : -1;
  const red = sign * records[edge];
  const green = sign * records[edge + 1];
  const blue = sign * records[edge + 2];
  const alpha = sign * records[edge + 3];
  const slope = (y1 - y0) / (x1 - x0);
  const perRow = Math.abs(1 / slope);
  const end = Math.max(Math.min(Math.max(x0, x1), stride * SUBPIXELS), 0) | 0;
  let x = Math.min(Math.max(Math.min(x0, x1), 0), end) | 0;
  let y = y0 + (x - x0) * slope;

  while (x < end) {
    const width = Math.min((x | (SUBPIXELS - 1)) + 1, end) - x;
    const yNext = y + width * slope;
    const top = slope > 0 ? y : yNext;
    const bottom = slope > 0 ? yNext : y;
    let row = top | 0;
    let carried = 0;
    let added = 0;
    for (let cell = row * stride + (x >> 8); added < width; cell += stride, row++) {
      // The line has crossed this much of the column by the end of the row.
      const crossed = bottom > row + 1 ? (row + 1 - top) * perRow : width;
      const depth = row + 1 - ((top > row ? top : row) + (bottom < row + 1 ? bottom : row + 1)) / 2;
      const area = row < BAND ? carried + (crossed - carried) * depth : width;
      carried = crossed;
      const part = ((area + 0.5) | 0) - added;
      added += part;
      cells[cell * 4] += Math.imul(red, part);
      cells[cell * 4 + 1] += Math.imul(green, part);
      cells[cell * 4 + 2] += Math.imul(blue, part);
      cells[cell * 4 + 3] += Math.imul(alpha, part);
      touched[cell >> 5] |= 1 << cell;
    }
    x += width;
    y = yNext;
  }
}

const toByte = (value: number): number => (value > 255 ? 255 : value > 0 ? value + 0.5 : 0) | 0;

/**
 * A column's sum over the background, as the straight RGBA bytes of a little-endian word.
 * Where triangles overlap by accident, alpha is more than full, and dividing by it averages them.
 */
export function toPixel(red: number, green: number, blue: number, alpha: number, background: Rgba): number {
  const behind = alpha < FULL ? (FULL - alpha) * background[3] * (1 / 255 / 255) : 0;
  const total = alpha + behind * 255;
  if (total < FULL / 510) return 0;
  const scale = 255 / total;
  return (
    toByte((red + behind * background[0]) * scale) |
    (toByte((green + behind * background[1]) * scale) << 8) |
    (toByte((blue + behind * background[2]) * scale) << 16) |
    (toByte(total * (255 / FULL)) << 24)
  );
}

/** Turns a band's changes into rows of `pixels`, whose last row must still hold the one above the band. */
export function applyChanges(
  { stride, cells, touched, sums }: Changes,
  pixels: Int32Array,
  background: Rgba,
): void {
  for (let row = 0; row < BAND; row++) {
    const start = row * stride;
    const above = ((row || BAND) - 1) * stride;
    pixels.copyWithin(start, above, above + stride);
    for (let word = start >> 5; word < (start + stride) >> 5; word++) {
      for (let bits = touched[word]; bits; bits &= bits - 1) {
        const cell = word * 32 + 31 - Math.clz32(bits & -bits);
        const at = cell * 4;
        const sum = (cell - start) * 4;
        const red = (sums[sum] + cells[at]) | 0;
        const green = (sums[sum + 1] + cells[at + 1]) | 0;
        const blue = (sums[sum + 2] + cells[at + 2]) | 0;
        const alpha = (sums[sum + 3] + cells[at + 3]) | 0;
        sums[sum] = red;
        sums[sum + 1] = green;
        sums[sum + 2] = blue;
        sums[sum + 3] = alpha;
        cells[at] = cells[at + 1] = cells[at + 2] = cells[at + 3] = 0;
        const r = (red + 8192) >> 14;
        const g = (green + 8192) >> 14;
        const b = (blue + 8192) >> 14;
        pixels[cell] =
          alpha === FULL && !((r | g | b) >> 8)
            ? r | (g << 8) | (b << 16) | (255 << 24)
            : toPixel(red, green, blue, alpha, background);
      }
    }
  }
  // What spilled over the band's lower end starts the next band.
  cells.copyWithin(0, stride * BAND * 4, stride * (BAND + 1) * 4).fill(0, stride * BAND * 4);
  touched.copyWithin(0, (stride / 32) * BAND).fill(0, stride / 32);
}
