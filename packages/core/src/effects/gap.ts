import type { EffectContext, Steps } from './effect.js';
import { checkBackdrop, findIncircles, shrinkEach } from './separate-triangles.js';

/** The size at which each triangle's sides have moved in by `inset`. */
function fitInside(sizes: Float32Array, circles: Float32Array, inset: number): void {
  for (let triangle = 0; triangle < sizes.length; triangle++) {
    const radius = circles[triangle * 3 + 2];
    sizes[triangle] = radius > inset ? 1 - inset / radius : 0;
  }
}

export function gap(width: number, context: EffectContext): Steps {
  const { frame, mesh } = context;
  const sizes = new Float32Array(mesh.triangleKeys.length);
  const circles = new Float32Array(sizes.length * 3);
  // Each of two neighbors gives half, and makes room for the outer half of its outline.
  const inset = (width + frame.strokeWidth) / 2;
  return {
    finish(tick) {
      checkBackdrop('gap', context, tick);
      findIncircles(frame, circles);
      fitInside(sizes, circles, inset);
      shrinkEach(frame, circles, sizes);
    },
  };
}
