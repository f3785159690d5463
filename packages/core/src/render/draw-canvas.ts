import { keepSpare } from '../mesh/spare.js';
import type { Frame } from '../patterns/frame.js';
import { paintFrame, type Context2D } from './paint-frame.js';

type CanvasClass = new (width: number, height: number) => OffscreenCanvas;

/** Allocating a canvas costs half as much as drawing on it. */
const spareCanvas = keepSpare<HTMLCanvasElement | OffscreenCanvas>();

/** A canvas that `canvas` can draw: a DOM one cannot be made with `new`, and Node's are each their own class. */
function spareLike(canvas: HTMLCanvasElement): HTMLCanvasElement | OffscreenCanvas {
  const { width, height } = canvas;
  return spareCanvas(
    (spare) => spare.constructor === canvas.constructor && spare.width === width && spare.height === height,
    () =>
      canvas.ownerDocument
        ? Object.assign(canvas.ownerDocument.createElement('canvas'), { width, height })
        : new (canvas.constructor as CanvasClass)(width, height),
  );
}

/**
 * Draws a frame over what a 2D context holds, under the context's transform, clip and alpha.
 * It takes a DOM or `OffscreenCanvas` context, or one of `@napi-rs/canvas`.
 */
export function drawCanvas(frame: Frame, context: Context2D): void {
  const target = context as CanvasRenderingContext2D;
  if (target.canvas && !(target.canvas.width && target.canvas.height)) return;
  // Seam-free painting needs a clear canvas, so it happens on one of its own.
  const layer = target.canvas && 'getTransform' in context ? spareLike(target.canvas) : undefined;
  const layerContext = layer?.getContext?.('2d') as CanvasRenderingContext2D | null | undefined;
  if (!layer || !layerContext) return paintFrame(frame, context);

  const { a, b, c, d, e, f } = target.getTransform();
  layerContext.clearRect(0, 0, layer.width, layer.height);
  layerContext.save();
  layerContext.setTransform(a, b, c, d, e, f);
  layerContext.beginPath();
  layerContext.rect(0, 0, frame.width, frame.height);
  layerContext.clip();
  paintFrame(frame, layerContext);
  layerContext.restore();

  target.save();
  target.resetTransform();
  target.drawImage(layer, 0, 0);
  target.restore();
}
