import type { Size } from '../mesh/mesh.js';
import { keepSpare } from '../mesh/spare.js';
import type { FlatFrame } from '../frame/frame.js';
import { startBands } from './bands.js';
import type { Transform } from './coverage.js';
import { BAND } from './edges.js';
import { sharedRasterizer } from './rasterize.js';

const spareImage = /* @__PURE__ */ keepSpare<{ image: ImageData; pixels: Int32Array; maker: unknown }>();

/** Replaces the pixels in a context's top left corner with a frame's. By default the frame is stretched to `size`. */
export function putFrame(
  frame: FlatFrame,
  context: CanvasImageData,
  size: Size,
  transform?: Transform,
): void {
  const rasterizer = sharedRasterizer(size.width);
  // Each canvas library takes only its own kind of ImageData.
  const { image, pixels } = spareImage(
    (spare) => spare.maker === context.constructor && spare.image.width === rasterizer.stride,
    () => {
      const image = context.createImageData(rasterizer.stride, BAND);
      const pixels = new Int32Array(image.data.buffer, image.data.byteOffset, rasterizer.stride * BAND);
      return { image, pixels, maker: context.constructor };
    },
  );
  const drawBand = startBands(rasterizer, frame, size, { transform, layered: pixels });
  for (let top = 0; top < size.height; top += BAND) {
    const band = drawBand(top);
    if (band !== pixels) pixels.set(band);
    context.putImageData(image, 0, top);
  }
}
