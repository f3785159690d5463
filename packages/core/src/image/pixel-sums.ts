import { ROWS_PER_STEP, type ImagePixels } from './sample-image.js';
import type { Work } from '../shared/work.js';

/** Running totals along each row, with which a triangle's pixels are summed in one step a row. */
export class PixelSums {
  /** After `cover`: red, green, blue (each times alpha), alpha times 255, the sum of all their squares, and the pixel count. */
  readonly totals = new Float64Array(6);
  private readonly rows: Float64Array;

  constructor(readonly image: ImagePixels) {
    this.rows = new Float64Array((image.width + 1) * image.height * 5);
  }

  /** Works out the running totals, which every other method needs. */
  *fill(): Work {
    for (let y = 0; y < this.image.height; y++) {
      this.fillRow(y);
      if (y % ROWS_PER_STEP === 0) yield;
    }
  }

  private fillRow(y: number): void {
    const { rows } = this;
    const { width, data } = this.image;
    for (let pixel = y * width; pixel < (y + 1) * width; pixel++) {
      const before = (pixel + y) * 5;
      let squares = 0;
      for (let channel = 0; channel < 4; channel++) {
        const value = (channel < 3 ? data[pixel * 4 + channel] : 255) * data[pixel * 4 + 3];
        rows[before + 5 + channel] = rows[before + channel] + value;
        squares += value * value;
      }
      rows[before + 9] = rows[before + 4] + squares;
    }
  }

  /** Sums the pixels whose centers lie in the triangle with these vertices into `totals`. */
  cover(points: Float32Array, first: number, second: number, third: number): void {
    const { rows, totals } = this;
    const stride = this.image.width + 1;
    // The vertices from top to bottom.
    const upper = points[first * 2 + 1] < points[second * 2 + 1] ? first : second;
    const lower = first + second - upper;
    const a = points[third * 2 + 1] < points[upper * 2 + 1] ? third : upper;
    const c = points[third * 2 + 1] > points[lower * 2 + 1] ? third : lower;
    const b = first + second + third - a - c;
    const topX = points[a * 2];
    const topY = points[a * 2 + 1];
    const middleX = points[b * 2];
    const middleY = points[b * 2 + 1];
    const bottomY = points[c * 2 + 1];
    const longSlope = (points[c * 2] - topX) / (bottomY - topY);
    const upperSlope = (middleX - topX) / (middleY - topY);
    const lowerSlope = (points[c * 2] - middleX) / (bottomY - middleY);

    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    let squares = 0;
    let count = 0;
    for (let row = Math.ceil(topY - 0.5) | 0; row + 0.5 < bottomY; row++) {
      const y = row + 0.5;
      const one = Math.ceil(topX + (y - topY) * longSlope - 0.5) | 0;
      const other =
        Math.ceil(
          (y < middleY ? topX + (y - topY) * upperSlope : middleX + (y - middleY) * lowerSlope) - 0.5,
        ) | 0;
      const from = (row * stride + Math.min(one, other)) * 5;
      const to = (row * stride + Math.max(one, other)) * 5;
      red += rows[to] - rows[from];
      green += rows[to + 1] - rows[from + 1];
      blue += rows[to + 2] - rows[from + 2];
      alpha += rows[to + 3] - rows[from + 3];
      squares += rows[to + 4] - rows[from + 4];
      count += Math.abs(one - other);
    }
    totals[0] = red;
    totals[1] = green;
    totals[2] = blue;
    totals[3] = alpha;
    totals[4] = squares;
    totals[5] = count;
  }

  /** The squared error of painting a triangle in its mean color, in squared levels of 255. */
  error(points: Float32Array, a: number, b: number, c: number): number {
    this.cover(points, a, b, c);
    const { totals } = this;
    const explained = (totals[0] ** 2 + totals[1] ** 2 + totals[2] ** 2 + totals[3] ** 2) / (totals[5] || 1);
    return (totals[4] - explained) / 255 ** 2;
  }
}
