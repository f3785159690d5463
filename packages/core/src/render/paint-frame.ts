import { toHex, toHexAlpha } from '../color/rgba.js';
import type { Frame } from '../frame/frame.js';

/** The part of a 2D context that the kit uses, so that those of `OffscreenCanvas` and Node libraries fit too. */
export type Context2D = Pick<
  CanvasRenderingContext2D,
  | 'save'
  | 'restore'
  | 'beginPath'
  | 'moveTo'
  | 'lineTo'
  | 'closePath'
  | 'fillRect'
  | 'clearRect'
  | 'lineWidth'
  | 'lineJoin'
  | 'globalAlpha'
> & {
  fill(): void;
  stroke(): void;
  fillStyle: unknown;
  strokeStyle: unknown;
  globalCompositeOperation: string;
};

/** Lays `sheen` over one triangle's fill. */
type PaintWashes = (frame: Frame, triangle: number, context: Context2D) => void;

function paintTriangles(frame: Frame, context: Context2D, outline: boolean, paintWashes?: PaintWashes): void {
  const colors = outline ? frame.strokeColors : frame.colors;
  const { points, triangles, washes } = frame;
  let lastColor = -1;
  let lastAlpha = -1;
  for (let i = 0, offset = 0; i < triangles.length; i += 3, offset += 4) {
    const alpha = colors[offset + 3];
    if (!alpha) continue;
    const color = (colors[offset] << 16) | (colors[offset + 1] << 8) | colors[offset + 2];
    if (color !== lastColor) context[outline ? 'strokeStyle' : 'fillStyle'] = toHex(colors, offset);
    if (alpha !== lastAlpha) context.globalAlpha = alpha / 255;
    lastColor = color;
    lastAlpha = alpha;
    context.beginPath();
    context.moveTo(points[triangles[i] * 2], points[triangles[i] * 2 + 1]);
    context.lineTo(points[triangles[i + 1] * 2], points[triangles[i + 1] * 2 + 1]);
    context.lineTo(points[triangles[i + 2] * 2], points[triangles[i + 2] * 2 + 1]);
    if (outline) {
      context.closePath();
      context.stroke();
    } else {
      context.fill();
      if (washes) paintWashes?.(frame, i / 3, context);
    }
  }
}

/** Draws a frame's outlines over what is there. */
export function paintOutlines(frame: Frame, context: Context2D): void {
  if (!frame.strokeWidth) return;
  context.globalCompositeOperation = 'source-over';
  context.lineWidth = frame.strokeWidth;
  context.lineJoin = 'round';
  paintTriangles(frame, context, true);
}

/** Replaces what is in the frame's rectangle with the frame, by the context's own drawing calls. */
export function paintFrame(frame: Frame, context: Context2D, paintWashes?: PaintWashes): void {
  const { width, height, background } = frame;
  context.save();
  context.clearRect(0, 0, width, height);
  // In software, the coverage of two edges that meet adds up to one pixel, so adding the triangles leaves no seam.
  // On a GPU it does not, which is why triangles that lie edge to edge go to the rasterizer wherever they can.
  context.globalCompositeOperation = frame.overlapping ? 'source-over' : 'lighter';
  if (frame.fill) paintTriangles(frame, context, false, paintWashes);
  paintOutlines(frame, context);
  if (background) {
    context.globalCompositeOperation = 'destination-over';
    context.globalAlpha = 1;
    context.fillStyle = toHexAlpha(background);
    context.fillRect(0, 0, width, height);
  }
  context.restore();
}
