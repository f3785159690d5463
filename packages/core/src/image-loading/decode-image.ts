import { sampleImage, sampleScale, type SampledImage } from '../image/sample-image.js';
import type { Steps } from '../image/steps.js';
import { TriangleKitError } from '../options/error.js';
import { inSlices } from './in-slices.js';

/** A vector image is drawn with its longer side this many pixels long, whatever size it claims. */
const VECTOR_SIDE = 1024;

const shorten = (url: string) => JSON.stringify(url.length > 120 ? `${url.slice(0, 120)}…` : url);

/** Takes what `createImageBitmap` does not: SVG, and URLs that `img-src` allows and `connect-src` does not. */
async function decodeElement(url: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.crossOrigin = 'anonymous';
  image.src = url;
  await image.decode();
  return image;
}

async function decodeBlob(blob: Blob, name: string): Promise<ImageBitmap | HTMLImageElement> {
  try {
    // This decodes off the main thread, and turns the picture as its EXIF data says.
    return await createImageBitmap(blob);
  } catch {
    const isSvg = /<svg[\s>]/.test(await blob.slice(0, 4096).text());
    const url = URL.createObjectURL(isSvg ? new Blob([blob], { type: 'image/svg+xml' }) : blob);
    try {
      return await decodeElement(url);
    } catch (cause) {
      throw new TriangleKitError('src', `${name} is broken, or not an image that this browser can read.`, {
        cause,
      });
    } finally {
      URL.revokeObjectURL(url);
    }
  }
}

async function decodeUrl(url: string, signal?: AbortSignal): Promise<ImageBitmap | HTMLImageElement> {
  let blob: Blob;
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) {
      throw new TriangleKitError('src', `${shorten(url)} answered with HTTP status ${response.status}.`, {
        cause: response,
      });
    }
    blob = await response.blob();
  } catch (cause) {
    if (cause instanceof TriangleKitError || signal?.aborted) throw cause;
    return decodeElement(url).catch(() => {
      throw new TriangleKitError(
        'src',
        `${shorten(url)} could not be fetched. If it is cross-origin, its server must allow this page with CORS (Access-Control-Allow-Origin).`,
        { cause },
      );
    });
  }
  return decodeBlob(blob, shorten(url));
}

/** Draws a picture small and reads it back, so that the pixels of a large photo are never all read. */
function* readPixels(decoded: ImageBitmap | HTMLImageElement): Steps<SampledImage> {
  // An SVG may have no size at all; CSS then gives it 300 by 150.
  const width = decoded.width || 300;
  const height = decoded.height || 150;
  // Twice the sample's size, which `sampleImage` averages down: the canvas's own scaling skips pixels.
  const scale =
    'close' in decoded ? Math.min(1, sampleScale(width, height) * 2) : VECTOR_SIDE / Math.max(width, height);
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(width * scale) || 1;
  canvas.height = Math.round(height * scale) || 1;
  let pixels: ImageData;
  try {
    const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    context.drawImage(decoded, 0, 0, canvas.width, canvas.height);
    yield;
    pixels = context.getImageData(0, 0, canvas.width, canvas.height);
  } catch (cause) {
    throw new TriangleKitError('src', 'the browser does not let this page read the pixels of the image.', {
      cause,
    });
  }
  yield;
  return yield* sampleImage(pixels, width / height);
}

/** Decodes a URL or file into a scaled-down copy. */
export async function decodeImage(src: string | Blob, signal?: AbortSignal): Promise<SampledImage> {
  const decoded = await (typeof src === 'string' ? decodeUrl(src, signal) : decodeBlob(src, 'the file'));
  try {
    return await inSlices(readPixels(decoded), signal);
  } finally {
    if ('close' in decoded) decoded.close();
  }
}
