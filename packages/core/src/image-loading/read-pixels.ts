import { sampleImage, sampleScale, type SampledImage } from '../image/sample-image.js';
import type { Steps } from '../image/steps.js';
import { TriangleKitError } from '../options/error.js';

type Context = OffscreenCanvasRenderingContext2D;

/** A vector image is drawn with its longer side this many pixels long, whatever size it claims. */
const VECTOR_SIDE = 1024;

/** The size that CSS gives an image with none of its own. */
const DEFAULT_WIDTH = 300;
const DEFAULT_HEIGHT = 150;

/** Off screen, so that a worker can load pictures too. */
const createContext = (width: number, height: number) =>
  new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true }) as Context;

/**
 * Draws an SVG that may lack a width or a height. Chromium takes the missing side from the canvas and
 * does not scale the shapes to it, so the picture goes piece by piece through one of the default size.
 */
function* drawInTiles(context: Context, image: HTMLImageElement, width: number, height: number): Steps<void> {
  const { canvas } = context;
  const tile = createContext(DEFAULT_WIDTH, DEFAULT_HEIGHT);
  for (let y = 0; y < canvas.height; y += DEFAULT_HEIGHT) {
    for (let x = 0; x < canvas.width; x += DEFAULT_WIDTH) {
      tile.resetTransform();
      tile.clearRect(0, 0, DEFAULT_WIDTH, DEFAULT_HEIGHT);
      tile.setTransform(canvas.width / width, 0, 0, canvas.height / height, -x, -y);
      tile.drawImage(image, 0, 0, width, height);
      context.drawImage(tile.canvas, x, y);
      yield;
    }
  }
}

/** Draws a picture small and reads it back, so that the pixels of a large photo are never all read. */
export function* readPixels(decoded: ImageBitmap | HTMLImageElement): Steps<SampledImage> {
  const width = decoded.width || DEFAULT_WIDTH;
  const height = decoded.height || DEFAULT_HEIGHT;
  const isBitmap = 'close' in decoded;
  // Twice the sample's size, which `sampleImage` averages down: the canvas's own scaling skips pixels.
  const scale = isBitmap
    ? Math.min(1, sampleScale(width, height) * 2)
    : VECTOR_SIDE / Math.max(width, height);
  const columns = Math.round(width * scale) || 1;
  const rows = Math.round(height * scale) || 1;
  let pixels: ImageData;
  try {
    const context = createContext(columns, rows);
    if (!isBitmap && (width === DEFAULT_WIDTH || height === DEFAULT_HEIGHT))
      yield* drawInTiles(context, decoded, width, height);
    else context.drawImage(decoded, 0, 0, columns, rows);
    yield;
    pixels = context.getImageData(0, 0, columns, rows);
  } catch (cause) {
    throw new TriangleKitError('src', 'the browser does not let this page read the pixels of the image.', {
      cause,
    });
  }
  yield;
  return yield* sampleImage(pixels, width / height);
}
