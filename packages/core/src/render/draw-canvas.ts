import type { Frame } from '../patterns/frame.js';
import { paintFrame, type Context2D } from './paint-frame.js';

type CanvasClass = new (width: number, height: number) => OffscreenCanvas;

/** The last spare canvas, until it is collected. Allocating one costs half as much as drawing on it. */
let spare: WeakRef<HTMLCanvasElement | OffscreenCanvas> | undefined;

/** A canvas that `canvas` can draw: a DOM one cannot be made with `new`, and Node's are each their own class. */
function spareLike(canvas: HTMLCanvasElement): HTMLCanvasElement | OffscreenCanvas {
  const { width, height } = canvas;
  const last = spare?.deref();
  if (last?.constructor === canvas.constructor && last.width === width && last.height === height) return last;
  const made = canvas.ownerDocument
    ? Object.assign(canvas.ownerDocument.createElement('canvas'), { width, height })
    : new (canvas.constructor as CanvasClass)(width, height);
  spare = globalThis.WeakRef && new WeakRef(made);
  return made;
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
