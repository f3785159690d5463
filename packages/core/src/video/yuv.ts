import type { Work } from '../shared/work.js';
import type { Size } from '../mesh/mesh.js';
import type { Frame } from '../frame/frame.js';
import { flatten } from '../frame/landscape/flatten.js';
import { createRasterizer, startBands } from '../raster/bands.js';
import { BAND } from '../raster/edges.js';
import { onWhite } from '../raster/on-white.js';

/**
 * Given RGB, each browser converts with a matrix of its own, and not all of them say which. So the
 * kit converts, with the matrix and range that a player assumes even if it ignores these tags.
 */
export const COLOR_SPACE = {
  primaries: 'bt709',
  transfer: 'iec61966-2-1',
  matrix: 'bt709',
  fullRange: false,
} as const;

// BT.709's weights of red, green and blue, in 65,536ths, scaled to 219 levels of luma and 224 of chroma.
const toLuma = (pixel: number): number =>
  16 +
  ((11966 * (pixel & 255) + 40254 * ((pixel >> 8) & 255) + 4064 * ((pixel >> 16) & 255) + 2 ** 15) >> 16);

// These two take the sums of four pixels.
const toBlueChroma = (red: number, green: number, blue: number): number =>
  128 + ((-6596 * red - 22188 * green + 28784 * blue + 2 ** 17) >> 18);
const toRedChroma = (red: number, green: number, blue: number): number =>
  128 + ((28784 * red - 26145 * green - 2639 * blue + 2 ** 17) >> 18);

export interface YuvPicture {
  /** I420: a plane of luma, then one each of blue and red chroma at half the width and height. */
  bytes: Uint8Array;
  /** Stretches a frame over the picture, on white. */
  draw(frame: Frame): Work;
}

/** A picture to draw each frame of a video into. Its sides must be even. */
export function createYuvPicture(size: Size): YuvPicture {
  const { width, height } = size;
  const area = width * height;
  const bytes = new Uint8Array(area * 1.5);
  // Not the shared one, as other pictures are drawn between the steps.
  const rasterizer = createRasterizer(width);
  const { stride } = rasterizer;

  /** Converts rows `y` and `y + 1`, which begin at `start` in `band`. */
  function convertRows(band: Int32Array, start: number, y: number): void {
    for (let x = 0, luma = y * width, chroma = area + luma / 4; x < width; x += 2, luma += 2, chroma++) {
      const a = band[start + x];
      const b = band[start + x + 1];
      const c = band[start + x + stride];
      const d = band[start + x + stride + 1];
      bytes[luma] = toLuma(a);
      bytes[luma + 1] = toLuma(b);
      bytes[luma + width] = toLuma(c);
      bytes[luma + width + 1] = toLuma(d);
      const red = (a & 255) + (b & 255) + (c & 255) + (d & 255);
      const green = ((a >> 8) & 255) + ((b >> 8) & 255) + ((c >> 8) & 255) + ((d >> 8) & 255);
      const blue = ((a >> 16) & 255) + ((b >> 16) & 255) + ((c >> 16) & 255) + ((d >> 16) & 255);
      bytes[chroma] = toBlueChroma(red, green, blue);
      bytes[chroma + area / 4] = toRedChroma(red, green, blue);
    }
  }

  return {
    bytes,
    *draw(frame) {
      const drawBand = startBands(rasterizer, flatten(onWhite(frame)), size);
      for (let top = 0; top < height; top += BAND) {
        const band = drawBand(top);
        for (let y = top; y < Math.min(top + BAND, height); y += 2) convertRows(band, (y - top) * stride, y);
        yield;
      }
    },
  };
}
