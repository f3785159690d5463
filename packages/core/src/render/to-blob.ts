import { TriangleKitError } from '../options/error.js';
import { fields, number, oneOf, share } from '../options/rules.js';
import type { Frame } from '../patterns/frame.js';
import { paintFrame } from './paint-frame.js';

export interface BlobOptions {
  /** The file format, PNG by default. JPEG has no transparency, so clear areas become white. */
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

// What every desktop browser can hold. WebP's own limit is lower, and Chromium crops to it silently.
const MAX_PIXELS = 16_384 ** 2;
const MAX_SIDE = 32_767;
const MAX_WEBP_SIDE = 16_383;

/** Encodes a frame as an image file, in a page or a worker. */
export async function toBlob(frame: Frame, options?: BlobOptions): Promise<Blob> {
  const { type, quality, scale } = resolve(options);
  const width = Math.round(frame.width * scale) || 1;
  const height = Math.round(frame.height * scale) || 1;
  const tooLarge = () =>
    new TriangleKitError(
      'scale',
      `${width} by ${height} pixels is more than a canvas can hold; lower the scale or the size.`,
    );
  if (
    width * height > MAX_PIXELS ||
    Math.max(width, height) > (type === 'image/webp' ? MAX_WEBP_SIDE : MAX_SIDE)
  )
    throw tooLarge();
  if (typeof OffscreenCanvas === 'undefined') {
    throw new TriangleKitError(
      'type',
      'there is no canvas here to encode with; use toSvg, or drawCanvas with a canvas library.',
    );
  }

  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) throw tooLarge();
  context.scale(width / frame.width, height / frame.height);
  paintFrame(frame, context);
  if (type === 'image/jpeg') {
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = '#fff';
    context.fillRect(0, 0, frame.width, frame.height);
  }
  const blob = await canvas.convertToBlob({ type, quality }).catch(() => Promise.reject(tooLarge()));
  // A browser with no encoder for the type gives a PNG instead.
  if (blob.type !== type) throw new TriangleKitError('type', `this browser cannot write ${type}.`);
  return blob;
}
