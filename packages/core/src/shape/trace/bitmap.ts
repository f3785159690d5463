import type { ImagePixels } from '../../image/sample-image.js';
import type { Size } from '../../mesh/mesh.js';
import { count } from '../../options/counts.js';
import { reject } from '../../options/reject.js';
import type { Work } from '../../shared/work.js';

/** The copy of a picture that is traced. */
export interface Bitmap extends Size {
  /** One integer for each pixel, with red in its lowest byte and alpha in its highest. */
  pixels: Int32Array;
  /** The highest alpha in the picture. A pixel with over half of it is part of the shape. */
  fullAlpha: number;
  /** Whether no pixel is transparent. */
  isOpaque: boolean;
}

/** A larger picture is scaled down to at most this many pixels. */
const MAX_PIXELS = 1_100_000;

export const ROWS_PER_STEP = 32;

export const channelOf = (pixel: number, channel: number): number => (pixel >>> (channel * 8)) & 255;

/** The sum of red, green and blue. */
export const brightnessOf = (pixel: number): number =>
  (pixel & 255) + ((pixel >> 8) & 255) + ((pixel >> 16) & 255);

/** The largest difference in red, green or blue. */
export const difference = (a: number, b: number): number =>
  a === b
    ? 0
    : Math.max(
        Math.abs((a & 255) - (b & 255)),
        Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
        Math.abs(((a >> 16) & 255) - ((b >> 16) & 255)),
      );

export const pack = (red: number, green: number, blue: number, alpha: number): number =>
  red | (green << 8) | (blue << 16) | (alpha << 24);

/** The mean of a square of pixels. Colors are weighted by alpha, so that transparent pixels leave no fringe. */
function meanOf({ width, height, data }: ImagePixels, left: number, top: number, side: number): number {
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (let y = top; y < top + side; y++) {
    for (let x = left; x < left + side; x++) {
      const i = (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * 4;
      red += data[i] * data[i + 3];
      green += data[i + 1] * data[i + 3];
      blue += data[i + 2] * data[i + 3];
      alpha += data[i + 3];
    }
  }
  return pack(red / alpha, green / alpha, blue / alpha, alpha / side ** 2);
}

/** Checks a picture and copies it, scaled down by a whole factor if it is large. */
export function* toBitmap(image: ImagePixels, option: string): Work<Bitmap> {
  const area =
    count(NaN, 1)(image.width, `${option}.width`) * count(NaN, 1)(image.height, `${option}.height`);
  const { data } = image;
  if (data?.length !== area * 4)
    reject(`${option}.data`, data?.length, `${area * 4} bytes, four for each pixel`);

  const factor = Math.ceil(Math.sqrt(area / MAX_PIXELS));
  const width = Math.ceil(image.width / factor);
  const height = Math.ceil(image.height / factor);
  const pixels = new Int32Array(width * height);
  if (factor === 1) new Uint8Array(pixels.buffer).set(data);
  const bitmap = { width, height, pixels, fullAlpha: 0, isOpaque: true };

  function readRow(y: number): void {
    for (let x = 0, i = y * width; x < width; x++, i++) {
      if (factor > 1) pixels[i] = meanOf(image, x * factor, y * factor, factor);
      const alpha = pixels[i] >>> 24;
      if (alpha > bitmap.fullAlpha) bitmap.fullAlpha = alpha;
      if (alpha < 128) bitmap.isOpaque = false;
    }
  }
  for (let y = 0; y < height; y++) {
    readRow(y);
    if (y % Math.ceil(ROWS_PER_STEP / factor ** 2) === 0) yield;
  }
  return bitmap;
}
