import { BAND } from './edges.js';

/** An affine map from a frame's coordinates to pixels, named as in `DOMMatrix`. */
export interface Transform {
  a: number;
  b: number;
  c: number;
  d: number;
  e: number;
  f: number;
}

/** The most corners that a polygon can have. */
const MAX_CORNERS = 1024;

/**
 * How much of each pixel in a band one shape covers. The coverage of a pixel is the size of the sum of `cells`
 * from `left[row]` up to it. Whoever reads them sets them, and `rows`, back to 0.
 */
export interface Coverage {
  /** Cells in a row. The last two lie outside the picture. */
  stride: number;
  cells: Float32Array;
  /** The first cell in use in each row, as an index into `cells`. */
  left: Int32Array;
  /** The last cell in use in each row. */
  right: Int32Array;
  /** One bit for each row in use. */
  rows: number;
  /** The picture's row at which the band starts. */
  top: number;
  transform: Transform;
  /** x, y for each corner of the next polygon, in the frame's coordinates. */
  corners: Float64Array;
}

export const createCoverage = (stride: number, transform: Transform): Coverage => ({
  stride,
  cells: new Float32Array(stride * BAND),
  left: new Int32Array(BAND),
  right: new Int32Array(BAND),
  rows: 0,
  top: 0,
  transform,
  corners: new Float64Array(MAX_CORNERS * 2),
});

/** Adds the polygon of the first `count` corners, by exact area. One that winds the other way cuts a hole. */
export function coverPolygon(coverage: Coverage, count: number): void {
  const { stride, cells, left, right, corners, top } = coverage;
  const { a, b, c, d, e, f } = coverage.transform;
  const width = stride - 2;
  let rows = coverage.rows;

  for (let i = 0, previous = count * 2 - 2; i < count * 2; previous = i, i += 2) {
    const fromY = b * corners[previous] + d * corners[previous + 1] + f - top;
    const toY = b * corners[i] + d * corners[i + 1] + f - top;
    const start = Math.max(Math.min(fromY, toY), 0);
    const end = Math.min(Math.max(fromY, toY), BAND);
    if (!(start < end)) continue;
    const fromX = a * corners[previous] + c * corners[previous + 1] + e;
    const run = (a * corners[i] + c * corners[i + 1] + e - fromX) / (toY - fromY);
    const sign = toY > fromY ? 1 : -1;

    let y = start;
    let x = fromX + (y - fromY) * run;
    for (let row = y | 0; y < end; row++) {
      const yNext = row + 1 < end ? row + 1 : end;
      const xNext = fromX + (yNext - fromY) * run;
      const tall = (yNext - y) * sign;
      const least = run > 0 ? x : xNext;
      const most = run > 0 ? xNext : x;
      // What lies to the left of the picture acts on its first column.
      const enter = least > 0 ? (least < width ? least : width) : 0;
      const leave = most > 0 ? (most < width ? most : width) : 0;
      let column = enter | 0;
      const first = row * stride + column;
      let cell = first;
      let carried: number;
      if (enter >= leave || (least >= column && most <= column + 1)) {
        carried = tall * ((enter + leave) / 2 - column);
        cells[cell++] += tall - carried;
      } else {
        const rise = tall / (most - least);
        carried = (enter - least) * rise;
        for (let at = enter; at < leave; column++) {
          const until = column + 1 < leave ? column + 1 : leave;
          const part = (until - at) * rise;
          const beyond = part * ((at + until) / 2 - column);
          cells[cell++] += carried + part - beyond;
          carried = beyond;
          at = until;
        }
      }
      cells[cell] += carried;

      const isNew = !(rows & (1 << row));
      if (isNew || first < left[row]) left[row] = first;
      if (isNew || cell > right[row]) right[row] = cell;
      rows |= 1 << row;
      x = xNext;
      y = yNext;
    }
  }
  coverage.rows = rows;
}
