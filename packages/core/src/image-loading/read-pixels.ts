import { sampleImage, sampleScale, type SampledImage } from '../image/sample-image.js';
import type { Work } from '../shared/work.js';
import { TriangleKitError } from '../options/error.js';
import { sizeOf } from './view-box.js';

/** A vector image is drawn with its longer side this many pixels long, whatever size it claims. */
const VECTOR_SIDE = 1024;

const PROBE = [40, 120, 200, 255];
/** Some browsers add a level or two of noise to what is read, which does a picture no harm. */
const PROBE_TOLERANCE = 16;

/** Against fingerprinting, a browser may answer with white or random pixels, and no error. */
function readsTruly(context: OffscreenCanvasRenderingContext2D): boolean {
  context.fillStyle = `rgb(${PROBE.slice(0, 3)})`;
  context.fillRect(0, 0, 1, 1);
  const { data } = context.getImageData(0, 0, 1, 1);
  return PROBE.every((level, channel) => Math.abs(data[channel] - level) <= PROBE_TOLERANCE);
}

/** Draws a picture small and reads it back, so that the pixels of a large photo are never all read. */
export function* readPixels(decoded: ImageBitmap | HTMLImageElement): Work<SampledImage> {
  const { width, height } = sizeOf(decoded);
  const isBitmap = 'close' in decoded;
  // Twice the sample's size, which `sampleImage` averages down: the canvas's own scaling skips pixels.
  const scale = isBitmap
    ? Math.min(1, sampleScale(width, height) * 2)
    : VECTOR_SIDE / Math.max(width, height);
  const columns = Math.round(width * scale) || 1;
  const rows = Math.round(height * scale) || 1;
  let pixels: ImageData;
  try {
    // Off screen, so that a worker can load pictures too.
    const canvas = new OffscreenCanvas(columns, rows);
    const context = canvas.getContext('2d', {
      willReadFrequently: true,
    }) as OffscreenCanvasRenderingContext2D;
    context.drawImage(decoded, 0, 0, columns, rows);
    yield;
    pixels = context.getImageData(0, 0, columns, rows);
    if (!readsTruly(context)) throw new Error('The canvas gave back other pixels than were drawn.');
  } catch (cause) {
    throw new TriangleKitError(
      'src',
      'the browser does not let this page read the pixels of the image, as when it resists fingerprinting. Show a plain img in its place.',
      {
        cause,
      },
    );
  }
  yield;
  return yield* sampleImage(pixels, width / height);
}
