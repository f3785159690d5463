import { toHex } from '../../color/rgba.js';
import type { Frame } from '../../frame/frame.js';
import { Wash } from '../../frame/sheen.js';

type Context = Pick<CanvasRenderingContext2D, 'save' | 'restore' | 'beginPath' | 'lineTo' | 'globalAlpha'> &
  Partial<Pick<CanvasRenderingContext2D, 'createLinearGradient'>> & {
    fill(): void;
    fillStyle: unknown;
    globalCompositeOperation: string;
  };

const wash = /* @__PURE__ */ new Wash();

/** Used for a wash with no slope. No picture is wide enough to show it. */
const LEAST_SLOPE = 1e-7;

/** Paints a triangle's washes (gradient overlays) over its fill, with canvas 2D calls. */
export function paintWashes(frame: Frame, triangle: number, context: Context): void {
  if (!context.createLinearGradient) return;
  context.save();
  context.globalAlpha = 1;
  context.globalCompositeOperation = 'source-over';
  for (let edge = -1; edge < 3; edge++) {
    if (!wash.load(frame, triangle, edge)) continue;
    const { corners, levels, tints, slopeY } = wash;
    const [shade, shine] = [toHex(tints), toHex(tints, 3)];
    const slopeX = wash.slopeX || LEAST_SLOPE;
    const squared = slopeX * slopeX + slopeY * slopeY;
    const placeOf = (level: number) =>
      [
        corners[0] + (slopeX * (level - levels[0])) / squared,
        corners[1] + (slopeY * (level - levels[0])) / squared,
      ] as const;
    const gradient = context.createLinearGradient(...placeOf(-1), ...placeOf(1));
    gradient.addColorStop(0, shade);
    gradient.addColorStop(0.5, `${shade}00`);
    gradient.addColorStop(0.5, `${shine}00`);
    gradient.addColorStop(1, shine);
    context.fillStyle = gradient;
    context.beginPath();
    for (let i = 0; i < wash.count; i++) context.lineTo(corners[i * 2], corners[i * 2 + 1]);
    context.fill();
  }
  context.restore();
}
