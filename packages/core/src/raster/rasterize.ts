import type { Size } from '../mesh/mesh.js';
import { keepSpare } from '../mesh/spare.js';
import type { Frame } from '../frame/frame.js';
import { flatten } from '../frame/landscape/flatten.js';
import { createRasterizer, startBands, type Rasterizer } from './bands.js';
import { BAND } from './edges.js';

const spare = /* @__PURE__ */ keepSpare<Rasterizer>();

/** A rasterizer for work that is finished in one go, as the next caller gets the same one. */
export const sharedRasterizer = (width: number): Rasterizer =>
  spare(
    (kept) => kept.width >= width && kept.width < width * 2,
    () => createRasterizer(width),
  );

/** A frame stretched to a whole number of pixels, as straight RGBA bytes. They overwrite `bytes` if that is given. */
export function rasterize(
  frame: Frame,
  { width, height }: Size,
  bytes = new Uint8ClampedArray(width * height * 4),
): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Int32Array(bytes.buffer, bytes.byteOffset, width * height);
  const rasterizer = sharedRasterizer(width);
  const drawBand = startBands(rasterizer, flatten(frame), { width, height });
  for (let top = 0; top < height; top += BAND) {
    const band = drawBand(top);
    for (let y = top, start = 0; y < Math.min(top + BAND, height); y++, start += rasterizer.stride) {
      pixels.set(band.subarray(start, start + width), y * width);
    }
  }
  return bytes;
}
