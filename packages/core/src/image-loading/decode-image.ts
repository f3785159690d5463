import { TriangleKitError } from '../options/error.js';
import { inSlices } from '../page/time-slices.js';
import type { Work } from '../shared/work.js';
import { sizeFromViewBox, withViewBox } from './view-box.js';

const SVG = 'image/svg+xml';

const shorten = (url: string) => JSON.stringify(url.length > 120 ? `${url.slice(0, 120)}…` : url);

/** Takes what `createImageBitmap` does not: SVG, and URLs that `img-src` allows and `connect-src` does not. */
async function decodeElement(url: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.crossOrigin = 'anonymous';
  image.src = url;
  await image.decode();
  return image;
}

async function decodeFile(file: Blob): Promise<HTMLImageElement> {
  const url = URL.createObjectURL(file);
  try {
    return await decodeElement(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

async function decodeSvg(svg: Blob): Promise<HTMLImageElement> {
  const image = await decodeFile(svg);
  const scalable = await withViewBox(svg, image);
  return scalable ? decodeFile(scalable) : Object.assign(image, await sizeFromViewBox(svg, image));
}

async function decodeBlob(blob: Blob, name: string): Promise<ImageBitmap | HTMLImageElement> {
  try {
    // This decodes off the main thread, and turns the picture as its EXIF data says.
    return await createImageBitmap(blob);
  } catch {
    const isSvg = blob.type.startsWith(SVG) || /<svg[\s>]/.test(await blob.slice(0, 4096).text());
    if (isSvg && typeof Image === 'undefined')
      throw new TriangleKitError(
        'src',
        `${name} is an SVG, which a worker cannot read. Load it on the page.`,
      );
    try {
      return await (isSvg ? decodeSvg(new Blob([blob], { type: SVG })) : decodeFile(blob));
    } catch (cause) {
      throw new TriangleKitError('src', `${name} is broken, or not an image that this browser can read.`, {
        cause,
      });
    }
  }
}

/** An `img` asks without CORS, so the copy that it left in the cache may lack headers that the server would send us. */
const fetchImage = (url: string, signal?: AbortSignal): Promise<Response> =>
  fetch(url, { signal }).catch(() => fetch(url, { signal, cache: 'reload' }));

async function decodeUrl(url: string, signal?: AbortSignal): Promise<ImageBitmap | HTMLImageElement> {
  let blob: Blob;
  try {
    const response = await fetchImage(url, signal);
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

/** Decodes a URL or file and has `read` work on it in slices. */
export async function decodeImage<Result>(
  src: string | Blob,
  read: (decoded: ImageBitmap | HTMLImageElement) => Work<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  if (typeof OffscreenCanvas === 'undefined') {
    throw new TriangleKitError(
      'src',
      'decoding an image needs a canvas, and there is none here; use a library such as sharp or pngjs, and pass its RGBA pixels as { width, height, data }.',
    );
  }
  const decoded = await (typeof src === 'string' ? decodeUrl(src, signal) : decodeBlob(src, 'the file'));
  try {
    return await inSlices(read(decoded), signal);
  } finally {
    if ('close' in decoded) decoded.close();
  }
}
