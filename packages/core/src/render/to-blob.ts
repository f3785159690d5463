import { TriangleKitError } from '../options/error.js';
import { fields, number, oneOf, share } from '../options/rules.js';
import { checkFrame } from '../frame/check-frame.js';
import { copyFrame, type Frame } from '../frame/frame.js';
import { flatten } from '../frame/landscape/flatten.js';
import { inSlices } from '../page/time-slices.js';
import { createRasterizer, startBands } from '../raster/bands.js';
import { BAND } from '../raster/edges.js';
import { onWhite } from '../raster/on-white.js';
import { filteredRows, pngParts } from '../raster/png.js';
import type { Work } from '../shared/work.js';
import { deflate } from './deflate.js';

export interface BlobOptions {
  /** The file format, PNG by default. JPEG and WebP need a page or a worker. JPEG has no transparency, so clear areas become white. */
  type?: 'image/png' | 'image/jpeg' | 'image/webp';
  /** For JPEG and WebP, from 0 to 1; 0.92 by default. */
  quality?: number;
  /** Multiplies the image's width and height. The default is 1. */
  scale?: number;
}

const resolve = fields({
  type: oneOf('image/png', 'image/jpeg', 'image/webp'),
  quality: share(0.92),
  scale: number(1, 0.001),
});

// What every desktop browser can hold, and so show. WebP's own limit is lower, and Chromium crops to it silently.
const MAX_PIXELS = 16_384 ** 2;
const MAX_SIDE = 32_767;
const MAX_WEBP_SIDE = 16_383;

/** Stretches a frame over a canvas a band at a time. */
function* fillCanvas(frame: Frame, context: OffscreenCanvasRenderingContext2D): Work {
  const { width, height } = context.canvas;
  // Not the shared one, as other pictures are drawn during the breaks.
  const rasterizer = createRasterizer(width);
  const drawBand = startBands(rasterizer, frame, { width, height });
  const image = context.createImageData(rasterizer.stride, BAND);
  const pixels = new Int32Array(image.data.buffer);
  for (let top = 0; top < height; top += BAND) {
    pixels.set(drawBand(top));
    context.putImageData(image, 0, top);
    yield;
  }
}

/** Encodes a frame as an image file. PNG needs no canvas, so it works in Node and edge runtimes too. */
export async function toBlob(frame: Frame, options?: BlobOptions): Promise<Blob> {
  checkFrame(frame);
  const { type, quality, scale } = resolve(options);
  const width = Math.round(frame.width * scale) || 1;
  const height = Math.round(frame.height * scale) || 1;
  const tooLarge = () =>
    new TriangleKitError(
      'scale',
      `${width} by ${height} pixels is more than an image can hold; lower the scale or the size.`,
    );
  if (
    width * height > MAX_PIXELS ||
    Math.max(width, height) > (type === 'image/webp' ? MAX_WEBP_SIDE : MAX_SIDE)
  )
    throw tooLarge();
  // A player may rewrite its frame during a break.
  const copy = copyFrame(flatten(frame));
  if (type === 'image/png') {
    const compressed = await deflate(filteredRows(copy, { width, height }));
    return new Blob(pngParts({ width, height }, compressed), { type });
  }
  if (typeof OffscreenCanvas === 'undefined') {
    throw new TriangleKitError(
      'type',
      `${type} needs a canvas, and there is none here; use image/png, or drawCanvas with a canvas library.`,
    );
  }

  const canvas = new OffscreenCanvas(width, height);
  // On a GPU, the page would wait for the whole picture to be read back.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw tooLarge();
  await inSlices(fillCanvas(type === 'image/jpeg' ? onWhite(copy) : copy, context));
  const blob = await canvas.convertToBlob({ type, quality }).catch(() => Promise.reject(tooLarge()));
  // A browser with no encoder for the type gives a PNG instead.
  if (blob.type !== type) throw new TriangleKitError('type', `this browser cannot write ${type}.`);
  return blob;
}
