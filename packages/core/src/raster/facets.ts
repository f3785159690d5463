// Fills triangles that lie edge to edge and have sheen. A pixel inside one looks its color up in a ramp. A pixel on an
// edge is the mean of all that touch it, by exact area, so there can be no seam.
import type { Rgba } from '../color/rgba.js';
import type { Frame } from '../frame/frame.js';
import { Wash } from '../frame/sheen.js';
import type { Coverage } from './coverage.js';
import { BAND } from './edges.js';
import { CLEAR, RED_BLUE, STEP, toPixel } from './pixel.js';
import { GOLDEN, pack, tinted } from './washes.js';

/** Places in a ramp are whole numbers, with this many bits of fraction. */
const FRACTION = 16;

/** The most colors in a ramp for each unit of level. */
const FINEST = 1024;

/** The width, in pixels, that an upright side is given to spare it a case of its own. */
const LEAST_WIDTH = 1e-5;

/** The share of a pixel that counts as all of it. */
const FULL = 0.9995;

/** Of two places in `points`, that of the one nearer the top; the first if they are level. */
const higher = (points: Float32Array, a: number, b: number): number =>
  points[a + 1] <= points[b + 1] ? a : b;

export class Facets {
  private readonly wash = new Wash();
  /** The facet's colors over the background, from its lowest level to its highest. Each has a dither of its own. */
  private readonly ramp = new Int32Array(FINEST * 2 + 4);
  private last = 0;
  /** One bit for each pixel that is only partly filled. */
  private readonly unfilled: Int32Array;
  /** The place in the ramp of the band's first pixel, and its change with each column and each row. */
  private origin = 0.5;
  private across = 0.5;
  private down = 0.5;
  /** The picture's row at which the band starts. */
  private top = 0;
  private readonly background: Rgba;

  /** The band that is drawn, in rows of `stride`. */
  private readonly pixels: Int32Array;
  private readonly stride: number;
  /** For each of its pixels on an edge, how much has been filled and the mean color of that. */
  private readonly covered: Float32Array;
  private readonly means: Int32Array;

  /** The frame's size and points are in pixels. It borrows the rasterizer's memory. */
  constructor(
    rasterizer: { layered: Int32Array; tiles: Int32Array; stride: number; coverage: Coverage },
    private readonly frame: Frame,
  ) {
    this.pixels = rasterizer.layered;
    this.stride = rasterizer.stride;
    this.covered = rasterizer.coverage.cells;
    this.means = rasterizer.tiles;
    this.unfilled = new Int32Array(this.pixels.length / 32);
    this.background = frame.background ?? CLEAR;
  }

  /** Starts the band of rows from `top`. */
  start(top: number): void {
    this.top = top;
    this.pixels.fill(toPixel(0, 0, 0, 0, this.background));
  }

  private fillRamp(triangle: number): void {
    const { ramp, frame, background, top } = this;
    const { colors } = frame;
    const at = triangle * 4;
    const shows = this.wash.load(frame, triangle, -1);
    const { levels, tints, base, slopeX, slopeY } = this.wash;
    const weight = (colors[at + 3] * STEP) / 255;
    const own = toPixel(
      colors[at] * weight,
      colors[at + 1] * weight,
      colors[at + 2] * weight,
      colors[at + 3] * STEP,
      background,
    );
    // One color for each pixel across the facet, and a spare one at each end.
    const density = shows ? Math.min(1 / Math.sqrt(slopeX * slopeX + slopeY * slopeY), FINEST) : 0;
    const first = Math.round(Math.min(levels[0], levels[1], levels[2]) * density - 1) | 0;
    const last = (Math.round(Math.max(levels[0], levels[1], levels[2]) * density + 1) - first) | 0;
    const shade = pack(tints, 0);
    const shine = pack(tints, 3);
    const step = density && (256 * 256) / density;
    for (let i = 0; i <= last; i++) {
      const dither = (i * GOLDEN) & 255;
      const opacity = Math.min((Math.abs(first + i) * step + dither) >> 8, 256);
      ramp[i] = tinted(own, first + i < 0 ? shade : shine, opacity, dither);
    }
    this.last = last;
    this.across = density && slopeX * density * 2 ** FRACTION;
    this.down = density && slopeY * density * 2 ** FRACTION;
    this.origin =
      (density && base * density - first + 0.5) * 2 ** FRACTION + this.across / 2 + this.down * (top + 0.5);
  }

  add(triangle: number): void {
    const { points, triangles } = this.frame;
    this.fillRamp(triangle);
    const a = triangles[triangle * 3] * 2;
    const b = triangles[triangle * 3 + 1] * 2;
    const c = triangles[triangle * 3 + 2] * 2;
    const upper = higher(points, higher(points, a, b), c);
    const lower = higher(points, a, b) === a ? b : a;
    const other = a + b + c - upper - lower;
    const middle = higher(points, other, lower);
    const lowest = other + lower - middle;
    this.addHalf(upper, lowest, middle);
    this.addHalf(lowest, upper, middle);
  }

  /** Adds the part of a triangle from the corner `tip` to the height of `middle`. `far` is the third corner. */
  private addHalf(tip: number, far: number, middle: number): void {
    const { ramp, pixels, top, last, origin, across, down, covered, means, unfilled, stride } = this;
    const { points, width } = this.frame;
    const tipX = points[tip];
    const tipY = points[tip + 1] - top;
    const tall = points[middle + 1] - points[tip + 1];
    const start = Math.max(Math.min(tipY, tipY + tall), 0);
    const end = Math.min(Math.max(tipY, tipY + tall), BAND);
    if (!(start < end)) return;
    const longRun = (points[far] - tipX) / (points[far + 1] - points[tip + 1]);
    const shortRun = (points[middle] - tipX) / tall;
    const leftRun = tall > 0 ? Math.min(longRun, shortRun) : Math.max(longRun, shortRun);
    const rightRun = longRun + shortRun - leftRun;
    const step = across | 0;

    for (let y = start, row = start | 0; y < end; y = ++row) {
      const height = (row + 1 < end ? row + 1 : end) - y;
      const center = y + height / 2 - tipY;
      const leftWidth = Math.abs(leftRun) * height + LEAST_WIDTH;
      const rightWidth = Math.abs(rightRun) * height + LEAST_WIDTH;
      const left = tipX + leftRun * center - leftWidth / 2;
      const right = tipX + rightRun * center - rightWidth / 2;
      const leftScale = height / 8 / leftWidth;
      const rightScale = height / 8 / rightWidth;
      const stop = right + rightWidth < width ? (right + rightWidth + 1) | 0 : width;
      // A row that is cut short has no inner pixels.
      const innerFrom = height === 1 ? left + leftWidth + 1 : width;
      const innerStart = innerFrom > 0 ? (innerFrom < width ? innerFrom | 0 : width) : 0;
      const innerStop = right < width ? right | 0 : width;
      const first = row * stride;
      let x = left > 0 ? (left < width ? left | 0 : width) : 0;
      let place = (origin + down * row + across * x) | 0;
      let before =
        left > 0 ? 0 : areaUpTo(-left, leftWidth) * leftScale - areaUpTo(-right, rightWidth) * rightScale;

      while (x < stop) {
        if (x === innerStart && x < innerStop) {
          copyRamp(ramp, pixels, first + x, first + innerStop, place, step);
          forgetEdges(unfilled, covered, first + x, first + innerStop);
          place = (place + Math.imul(step, innerStop - x)) | 0;
          before += innerStop - x;
          x = innerStop;
          continue;
        }
        const cell = first + x++;
        const area = areaUpTo(x - left, leftWidth) * leftScale - areaUpTo(x - right, rightWidth) * rightScale;
        const cover = Math.abs(area - before);
        // The pixel's center may lie outside the facet.
        const index = place >> FRACTION;
        const color = ramp[index < 0 ? 0 : index > last ? last : index];
        before = area;
        place = (place + step) | 0;
        const earlier = covered[cell];
        const total = earlier + cover;
        means[cell] = earlier ? mixed(means[cell], color, cover / total) : color;
        if (total >= FULL) pixels[cell] = means[cell];
        covered[cell] = total;
        unfilled[cell >> 5] = (unfilled[cell >> 5] & ~(1 << cell)) | (+(total < FULL) << cell);
      }
    }
  }

  /** Lays the pixels that are only partly filled over what is there. */
  finish(): void {
    const { pixels, covered, means, unfilled } = this;
    for (let word = 0; word < unfilled.length; word++) {
      for (let bits = unfilled[word]; bits; bits &= bits - 1) {
        const cell = word * 32 + 31 - Math.clz32(bits & -bits);
        pixels[cell] = mixed(pixels[cell], means[cell], covered[cell]);
      }
    }
    unfilled.fill(0);
    covered.fill(0);
  }
}

/** A pixel that is `cover` of one straight color and otherwise of another. */
function mixed(other: number, color: number, cover: number): number {
  let alpha = color >>> 24;
  let share = (cover * 256 + 0.5) | 0;
  if (alpha !== other >>> 24) {
    const sum = alpha * cover + (other >>> 24) * (1 - cover);
    share = ((alpha * cover * 256) / sum + 0.5) | 0;
    alpha = (sum + 0.5) | 0;
  }
  const redBlue = Math.imul(color & RED_BLUE, share) + Math.imul(other & RED_BLUE, 256 - share) + 0x800080;
  const green = (color & 0xff00) * share + (other & 0xff00) * (256 - share) + 0x8000;
  return ((redBlue >> 8) & RED_BLUE) | ((green >> 8) & 0xff00) | (alpha << 24);
}

/**
 * For a side that crosses a row over `width` pixels, the area between it and an upright line `x` pixels from its left
 * end, times 8 times that width.
 */
function areaUpTo(x: number, width: number): number {
  // Each is twice the larger of a number and 0, with no branch to mispredict.
  const reached = x + Math.abs(x);
  const past = x - width + Math.abs(x - width);
  return (reached - past) * (reached + past);
}

/** Drops the partly filled pixels from `cell` up to `end`. Only a shard that lies over other facets finds any. */
function forgetEdges(unfilled: Int32Array, covered: Float32Array, cell: number, end: number): void {
  for (let word = cell >> 5, mask = -1 << cell; word << 5 < end; word++, mask = -1) {
    const hidden = unfilled[word] & mask & (end >> 5 > word ? -1 : ~(-1 << end));
    if (!hidden) continue;
    unfilled[word] ^= hidden;
    covered.fill(0, Math.max(cell, word << 5), Math.min(end, (word + 1) << 5));
  }
}

function copyRamp(
  ramp: Int32Array,
  pixels: Int32Array,
  cell: number,
  end: number,
  place: number,
  step: number,
): void {
  for (; cell < end - 1; cell += 2) {
    pixels[cell] = ramp[place >> FRACTION];
    pixels[cell + 1] = ramp[(place + step) >> FRACTION];
    place = (place + step + step) | 0;
  }
  if (cell < end) pixels[cell] = ramp[place >> FRACTION];
}
