// For effects that `separate` triangles: triangle `t` has its corners in `points[6t]` to `points[6t + 5]`.
import { TriangleKitError } from '../options/error.js';
import type { Frame } from '../frame/frame.js';
import type { EffectContext, Tick } from './effect.js';

/**
 * Finds the largest circle in each triangle, as x, y and radius. All three sides are equally far
 * from its center, so they move in by the same distance as the triangle shrinks toward it.
 */
export function findIncircles({ points }: Frame, circles: Float32Array): void {
  for (let i = 0; i < points.length; i += 6) {
    const abX = points[i + 2] - points[i];
    const abY = points[i + 3] - points[i + 1];
    const acX = points[i + 4] - points[i];
    const acY = points[i + 5] - points[i + 1];
    const ab = Math.sqrt(abX * abX + abY * abY);
    const ac = Math.sqrt(acX * acX + acY * acY);
    const perimeter = ab + ac + Math.sqrt((acX - abX) ** 2 + (acY - abY) ** 2) + 1e-12;
    circles[i >> 1] = points[i] + (abX * ac + acX * ab) / perimeter;
    circles[(i >> 1) + 1] = points[i + 1] + (abY * ac + acY * ab) / perimeter;
    circles[(i >> 1) + 2] = Math.abs(abX * acY - acX * abY) / perimeter;
  }
}

/** Shrinks each triangle to a share of its size, toward the center of its circle. At 0 it is hidden, or its outline would leave a dot. */
export function shrinkEach(frame: Frame, circles: Float32Array, sizes: Float32Array): void {
  const { points, colors, strokeColors } = frame;
  for (let triangle = 0; triangle < sizes.length; triangle++) {
    const pull = 1 - sizes[triangle];
    for (let i = triangle * 6; i < triangle * 6 + 6; i += 2) {
      points[i] += (circles[triangle * 3] - points[i]) * pull;
      points[i + 1] += (circles[triangle * 3 + 1] - points[i + 1]) * pull;
    }
    if (pull < 1) continue;
    colors[triangle * 4 + 3] = 0;
    strokeColors[triangle * 4 + 3] = 0;
  }
}

const CLEAR = /* @__PURE__ */ new Uint8ClampedArray(4);

/** Text also lies on what shows between triangles, so under `contrast` that must pass too. */
export function checkBackdrop(
  option: string,
  { frame }: EffectContext,
  { legibility: { contrast } }: Tick,
): void {
  if (!contrast) return;
  if (frame.background?.[3] !== 255) {
    throw new TriangleKitError(
      'contrast',
      `cannot be checked where \`${option}\` lets the page show through. Set an opaque \`background\`.`,
    );
  }
  contrast.guard.measure(CLEAR);
}
