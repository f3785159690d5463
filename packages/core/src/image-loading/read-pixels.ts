import type { Work } from '../shared/work.js';
import { TriangleKitError } from '../options/error.js';
import { sizeOf } from './view-box.js';

const PROBE = [40, 120, 200, 255];
/** Some browsers add a level or two of noise to what is read, which does a picture no harm. */
const PROBE_TOLERANCE = 16;

/** Against fingerprinting, a browser may answer with white or random pixels, and no error. */
function readsTruly(context: OffscreenCanvasRenderingContext2D): boolean {
  context.resetTransform();
  context.fillStyle = `rgb(${PROBE.slice(0, 3)})`;
  context.fillRect(0, 0, 1, 1);
  const { data } = context.getImageData(0, 0, 1, 1);
  return PROBE.every((level, channel) => Math.abs(data[channel] - level) <= PROBE_TOLERANCE);
}

/** Has `draw` paint on a new canvas, and reads the pixels back. */
export function* drawAndRead(
  width: number,
  height: number,
  draw: (context: OffscreenCanvasRenderingContext2D) => void,
): Work<ImageData> {
  try {
    // Off screen, so that a worker can load pictures too.
    const context = new OffscreenCanvas(width, height).getContext('2d', {
      willReadFrequently: true,
    }) as OffscreenCanvasRenderingContext2D;
    draw(context);
    yield;
    const pixels = context.getImageData(0, 0, width, height);
    if (!readsTruly(context))
      throw new Error('The canvas returned different pixels from those that were drawn.');
    yield;
    return pixels;
  } catch (cause) {
    throw new TriangleKitError(
      'src',
      'the browser does not let this page read the pixels of the image, as when it resists fingerprinting. Show a plain img in its place.',
      { cause },
    );
  }
}

/** Draws a picture at `scale` and reads it back, so that the pixels of a large photo are never all read. */
export function readPixels(
  decoded: ImageBitmap | HTMLImageElement,
  scale: number,
  quality: ImageSmoothingQuality = 'low',
): Work<ImageData> {
  const { width, height } = sizeOf(decoded);
  const columns = Math.round(width * scale) || 1;
  const rows = Math.round(height * scale) || 1;
  return drawAndRead(columns, rows, (context) => {
    context.imageSmoothingQuality = quality;
    context.drawImage(decoded, 0, 0, columns, rows);
  });
}
