import type { Features } from '../features/loaded.js';
import { keepSpare } from '../mesh/spare.js';
import type { Frame } from '../frame/frame.js';
import { BAND } from '../raster/edges.js';
import { createTiler, fillTiles, type Tiler } from '../raster/tiles.js';
import { paintFrame, paintOutlines } from './paint-frame.js';
import { fitCanvas, type Surface } from './surface.js';

/** One band of pixels serves every canvas on the page. */
const spareBand = keepSpare<{ tiler: Tiler; image: ImageData; pixels: Int32Array }>();

function putTiles(frame: Frame, context: CanvasRenderingContext2D): void {
  const { width, height } = context.canvas;
  const { tiler, image, pixels } = spareBand(
    (spare) => spare.tiler.stride >= width,
    () => {
      const tiler = createTiler(width);
      const image = context.createImageData(tiler.stride, BAND);
      return { tiler, image, pixels: new Int32Array(image.data.buffer) };
    },
  );
  for (let top = 0; top < height; top += BAND) {
    fillTiles(tiler, frame, width, height, top, pixels);
    context.putImageData(image, 0, top);
  }
}

export function canvasSurface(
  document: Document,
  features: Features,
): Surface & { element: HTMLCanvasElement } {
  const element = document.createElement('canvas');
  return {
    element,
    draw(whole, pixelRatio) {
      const { landscape, sheen } = features;
      const frame = landscape?.flatten(whole) ?? whole;
      fitCanvas(element, frame.width, frame.height, pixelRatio);
      const context = element.getContext('2d');
      if (!context) return;
      context.setTransform(element.width / frame.width, 0, 0, element.height / frame.height, 0, 0);
      if (frame.overlapping || !frame.fill) return paintFrame(frame, context, sheen?.paintWashes);
      if (frame.washes && sheen) sheen.putFrame({ ...frame, strokeWidth: 0 }, context, element);
      else putTiles(frame, context);
      paintOutlines(frame, context);
    },
    dispose() {
      // Safari counts a canvas against the page's memory limit until it is collected.
      element.width = 0;
    },
  };
}
