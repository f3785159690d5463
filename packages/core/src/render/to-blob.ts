import { TriangleKitError } from '../options/error.js';
import { fields, number, oneOf, share } from '../options/rules.js';
import { copyFrame, flat, type Frame } from '../frame/frame.js';
import { filteredRows, pngParts } from '../raster/png.js';
import { deflate } from './deflate.js';
import { putFrame } from './put-frame.js';

export interface BlobOptions {
  /** The file format, PNG by default. JPEG and WebP need a page or a worker. JPEG has no transparency, so clear areas become white. */
  type?: 'image/png' | 'image/jpeg' | 'image/webp';
  /** For JPEG and WebP, from 0 to 1; 0.92 by default. */
  quality?: number;
  /** Image pixels for each of the frame's, along each side; 1 by default. */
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

/** Encodes a frame as an image file. PNG needs no canvas, so it works in Node and edge runtimes too. */
export async function toBlob(frame: Frame, options?: BlobOptions): Promise<Blob> {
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
  if (type === 'image/png') {
    // A player may rewrite its frame while the rows are compressed.
    const compressed = await deflate(filteredRows(copyFrame(flat(frame)), { width, height }));
    return new Blob(pngParts({ width, height }, compressed), { type });
  }
  if (typeof OffscreenCanvas === 'undefined') {
    throw new TriangleKitError(
      'type',
      `${type} needs a canvas, and there is none here; use image/png, or drawCanvas with a canvas library.`,
    );
  }

  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) throw tooLarge();
  putFrame(frame, context, { width, height });
  if (type === 'image/jpeg') {
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
  }
  const blob = await canvas.convertToBlob({ type, quality }).catch(() => Promise.reject(tooLarge()));
  // A browser with no encoder for the type gives a PNG instead.
  if (blob.type !== type) throw new TriangleKitError('type', `this browser cannot write ${type}.`);
  return blob;
}
