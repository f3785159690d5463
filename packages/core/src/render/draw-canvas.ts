import { keepSpare } from '../mesh/spare.js';
import { checkFrame } from '../frame/check-frame.js';
import type { Frame } from '../frame/frame.js';
import { flatten } from '../frame/landscape/flatten.js';
import { topologyOf } from '../frame/topology.js';
import type { Transform } from '../raster/coverage.js';
import { putFrame } from '../raster/put-frame.js';
import { paintFrame, type Context2D } from './paint-frame.js';
import { paintWashes } from './sheen/paint.js';

type CanvasClass = new (width: number, height: number) => OffscreenCanvas;

/** Up to this many triangles that can have no seams are left to the canvas, which may have a GPU to draw them. */
const FEW_TRIANGLES = 500;

/** A share of a pixel too small to see. A canvas keeps its transform in single precision. */
const HAIR = 0.002;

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

function isBetterPainted(frame: Frame): boolean {
  const topology = topologyOf(frame);
  const hasNoSeams = topology === 'layered' || (topology === 'tiled' && !frame.fill);
  return hasNoSeams && frame.triangles.length <= FEW_TRIANGLES * 3;
}

/** The whole pixels of a canvas that a frame's rectangle reaches, and whether it covers them all. */
function boxOf(frame: Frame, { a, b, c, d, e, f }: Transform, canvas: HTMLCanvasElement) {
  const span = (origin: number, across: number, down: number, size: number) => [
    Math.max(origin + Math.min(across, 0) + Math.min(down, 0), 0),
    Math.min(origin + Math.max(across, 0) + Math.max(down, 0), size),
  ];
  const sides = [
    ...span(e, a * frame.width, c * frame.height, canvas.width),
    ...span(f, b * frame.width, d * frame.height, canvas.height),
  ];
  const [left, right, top, bottom] = sides.map((side, i) =>
    i % 2 ? Math.ceil(side - HAIR) : Math.floor(side + HAIR),
  );
  const covered = !b && !c && sides.every((side) => Math.abs(side - Math.round(side)) < HAIR);
  return { left, top, width: right - left, height: bottom - top, covered };
}

/**
 * Draws a frame on a 2D context, using the context's transform, clip and alpha. The context can belong to a DOM
 * canvas, an `OffscreenCanvas` or `@napi-rs/canvas`.
 */
export function drawCanvas(frame: Frame, context: Context2D): void {
  checkFrame(frame);
  const target = context as CanvasRenderingContext2D;
  if (target.canvas && !(target.canvas.width && target.canvas.height)) return;
  // Pixels that are put on a canvas ignore its clip and alpha, so they go by way of another.
  const layer = target.canvas && 'getTransform' in context ? spareLike(target.canvas) : undefined;
  const layerContext = layer?.getContext?.('2d') as CanvasRenderingContext2D | null | undefined;
  if (!layer || !layerContext) return paintFrame(flatten(frame), context, paintWashes);

  const matrix = target.getTransform();
  const { left, top, width, height, covered } = boxOf(frame, matrix, target.canvas);
  const { a, b, c, d } = matrix;
  if (!(width > 0 && height > 0) || a * d === b * c) return;
  const e = matrix.e - left;
  const f = matrix.f - top;
  const painted = isBetterPainted(frame);
  // A canvas that records its calls, as those of `@napi-rs/canvas` do, forgets them only when it is cleared.
  layerContext.clearRect(0, 0, layer.width, layer.height);
  if (!painted) putFrame(flatten(frame), layerContext, { width, height }, { a, b, c, d, e, f });
  layerContext.save();
  layerContext.setTransform(a, b, c, d, e, f);
  if (painted) paintFrame(frame, layerContext, paintWashes);
  if (!covered) {
    // A mesh goes on past the frame's rectangle.
    layerContext.globalCompositeOperation = 'destination-in';
    layerContext.fillRect(0, 0, frame.width, frame.height);
  }
  layerContext.restore();

  target.save();
  target.resetTransform();
  target.drawImage(layer, 0, 0, width, height, left, top, width, height);
  target.restore();
}
