import { clamp } from '../mesh/noise.js';
import { count } from '../options/counts.js';
import { reject } from '../options/reject.js';
import type { Work } from '../shared/work.js';

/** Pixel rows to go through between two yields. */
export const ROWS_PER_STEP = 16;

/** Pixels as in `ImageData`: red, green, blue and straight alpha, row by row. */
export interface ImagePixels {
  width: number;
  height: number;
  data: Uint8ClampedArray | Uint8Array;
}

/** The kit's scaled-down copy of an image. */
export interface SampledImage extends ImagePixels {
  /** The original image's width divided by its height. The copy's ratio can differ, since its size is rounded. */
  aspectRatio: number;
}

/** About 150 pixels for each of 2,000 triangles. More would change the picture little. */
const MAX_PIXELS = 300_000;
const MIN_PIXELS = 40_000;
const MAX_SIDE = 4096;
/** The most pixels along each side that one sample averages, so that its cost does not grow with the photo. */
const MAX_TAPS = 3;

const samples = new WeakSet<object>();

/** Sample pixels for each of the original's. A tiny picture is enlarged, so that triangles have pixels to cover. */
export const sampleScale = (width: number, height: number): number =>
  Math.min(
    Math.sqrt(MAX_PIXELS / width / height),
    MAX_SIDE / Math.max(width, height),
    Math.ceil(Math.sqrt(MIN_PIXELS / width / height)),
  );

/** Checks a picture and scales it to working size. One that has been through here comes back as it is. */
export function* sampleImage(image: ImagePixels, aspectRatio?: number): Work<SampledImage> {
  if (samples.has(image)) return image as SampledImage;
  const sourceWidth = count(0, 1)(image?.width ?? NaN, 'image.width');
  const sourceHeight = count(0, 1)(image.height ?? NaN, 'image.height');
  const source = image.data;
  if (source?.length !== sourceWidth * sourceHeight * 4) {
    reject('image.data', source?.length, `${sourceWidth * sourceHeight * 4} bytes, four for each pixel`);
  }

  const scale = sampleScale(sourceWidth, sourceHeight);
  const width = Math.round(sourceWidth * scale) || 1;
  const height = Math.round(sourceHeight * scale) || 1;
  const taps = clamp(Math.ceil(1 / scale - 0.05), 1, MAX_TAPS);
  const tapsAlong = (length: number, sourceLength: number) =>
    new Uint32Array(length * taps).map((_, tap) => ((tap + 0.5) * sourceLength) / (length * taps));
  const columns = tapsAlong(width, sourceWidth);
  const rows = tapsAlong(height, sourceHeight);

  const data = new Uint8ClampedArray(width * height * 4);
  function sampleRow(y: number): void {
    for (let x = 0, out = y * width * 4; x < width; x++, out += 4) {
      // Weighted by alpha, so that the unseen color of clear pixels leaves no fringe.
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let row = y * taps; row < (y + 1) * taps; row++) {
        for (let column = x * taps; column < (x + 1) * taps; column++) {
          const i = (rows[row] * sourceWidth + columns[column]) * 4;
          red += source[i] * source[i + 3];
          green += source[i + 1] * source[i + 3];
          blue += source[i + 2] * source[i + 3];
          alpha += source[i + 3];
        }
      }
      data[out] = red / alpha;
      data[out + 1] = green / alpha;
      data[out + 2] = blue / alpha;
      data[out + 3] = alpha / taps ** 2;
    }
  }
  for (let y = 0; y < height; y++) {
    sampleRow(y);
    if (y % ROWS_PER_STEP === 0) yield;
  }

  const sample = { width, height, data, aspectRatio: aspectRatio ?? sourceWidth / sourceHeight };
  samples.add(sample);
  return sample;
}
