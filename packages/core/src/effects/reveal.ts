import { centroid, type Mesh } from '../mesh/mesh.js';
import { clamp, smoothstep } from '../mesh/noise.js';
import { fields, flag, length, number, oneOf, optional, toPixels, type Length } from '../options/rules.js';
import { following, type LiveMesh, type Pointer, toRadius } from './effect.js';

export interface RevealOptions {
  /** The circle's center, from the left. */
  x?: Length;
  /** The circle's center, from the top. */
  y?: Length;
  /** The circle's radius. From the center, 100% covers the view. */
  radius?: Length;
  /** A band inside the radius across which triangles come in; 0 is a hard edge. */
  feather?: Length;
  /** Hides the circle and shows the rest. */
  invert?: boolean;
  /** Moves the circle to the pointer while that is over the view. */
  follow?: 'pointer';
  /** Whether a triangle fades in or grows from its centroid. */
  style?: 'fade' | 'scale';
  /** Seconds that a triangle takes to come or go on screen. */
  duration?: number;
}

export const revealOptions = fields({
  x: length('50%'),
  y: length('50%'),
  radius: length('35%', 0),
  feather: length(0, 0),
  invert: flag(false),
  follow: optional(oneOf('pointer')),
  style: oneOf('fade', 'scale'),
  duration: number(0.35, 0),
});

export type Reveal = ReturnType<typeof revealOptions>;

/**
 * Moves each triangle's `shown` (0 to 1; NaN at first) as far toward its goal as `elapsed` seconds
 * allow. Returns whether any is still on its way.
 */
export function stepReveal(
  mesh: LiveMesh,
  shown: Float32Array,
  reveal: Reveal,
  pointer: Pointer | undefined,
  elapsed: number,
): boolean {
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
export function fadeRevealed(colors: Uint8ClampedArray, shown: Float32Array, { style }: Reveal): void {
  for (let triangle = 0; triangle < shown.length; triangle++) {
    colors[triangle * 4 + 3] *= style === 'fade' ? smoothstep(shown[triangle]) : Math.ceil(shown[triangle]);
  }
}

/** Writes three corners of its own for each triangle, drawn in toward the centroid. */
export function scaleRevealed(mesh: Mesh, shown: Float32Array, corners: Float32Array): void {
  for (let i = 0; i < corners.length; i++) {
    const triangle = Math.floor(i / 6);
    const corner = mesh.points[mesh.triangles[i >> 1] * 2 + (i & 1)];
    corners[i] = corner + (centroid(mesh, triangle, i & 1) - corner) * (1 - smoothstep(shown[triangle]));
  }
}
