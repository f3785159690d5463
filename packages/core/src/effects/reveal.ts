import { centroid } from '../mesh/mesh.js';
import { clamp, smoothstep } from '../mesh/noise.js';
import { toPixels } from '../options/rules.js';
import type { EffectContext, LiveMesh, Steps, Tick } from './effect.js';
import { following, toRadius } from './places.js';
import type { Reveal } from './reveal-options.js';

/**
 * Moves each triangle's `shown` (0 to 1; NaN at first) as far toward its goal as `elapsed` seconds
 * allow. Returns whether any is still on its way.
 */
function approach(mesh: LiveMesh, shown: Float32Array, reveal: Reveal, { pointer, elapsed }: Tick): boolean {
  const x = following(toPixels(reveal.x, mesh.width), reveal.follow && pointer, 'x');
  const y = following(toPixels(reveal.y, mesh.height), reveal.follow && pointer, 'y');
  const radius = toRadius(reveal.radius, mesh);
  const feather = toRadius(reveal.feather, mesh);
  const step = reveal.duration ? elapsed / reveal.duration : 1;
  let easing = false;
  for (let triangle = 0; triangle < shown.length; triangle++) {
    const depth =
      radius - Math.sqrt((centroid(mesh, triangle, 0) - x) ** 2 + (centroid(mesh, triangle, 1) - y) ** 2);
    const inside = feather ? clamp(depth / feather) : +(depth >= 0);
    const goal = reveal.invert ? 1 - inside : inside;
    const gap = goal - shown[triangle];
    if (Math.abs(gap) > step + 1e-4) {
      shown[triangle] += Math.sign(gap) * step;
      easing = true;
    } else {
      shown[triangle] = goal;
    }
  }
  return easing;
}

/** A shrinking triangle stays solid until it is gone. */
function fade(colors: Uint8ClampedArray, shown: Float32Array, { style }: Reveal): void {
  for (let triangle = 0; triangle < shown.length; triangle++) {
    colors[triangle * 4 + 3] *= style === 'fade' ? smoothstep(shown[triangle]) : Math.ceil(shown[triangle]);
  }
}

/** Draws each triangle's own three corners in toward their centroid. */
function shrink(corners: Float32Array, shown: Float32Array): void {
  for (let triangle = 0; triangle < shown.length; triangle++) {
    const pull = 1 - smoothstep(shown[triangle]);
    for (let first = triangle * 6; first < triangle * 6 + 2; first++) {
      const middle = (corners[first] + corners[first + 2] + corners[first + 4]) * (1 / 3);
      for (let i = first; i < first + 6; i += 2) corners[i] += (middle - corners[i]) * pull;
    }
  }
}

export function reveal(options: Reveal, { mesh, frame, paints, keep }: EffectContext): Steps {
  const shown = keep(() => new Float32Array(mesh.triangleKeys.length).fill(NaN));
  return {
    finish(tick) {
      const easing = approach(mesh, shown, options, tick);
      for (const colors of paints) fade(colors, shown, options);
      if (options.style === 'scale') shrink(frame.points, shown);
      return easing;
    },
  };
}
