import { centroid, type Size } from '../mesh/mesh.js';
import { clamp, smoothstep } from '../mesh/noise.js';
import { moveWithinRoom } from '../mesh/room.js';
import { fields, length, oneOf, share, toPixels, type Length } from '../options/rules.js';
import type { LiveMesh, PointerState } from './effect.js';

export interface PointerOptions {
  /** Whether triangles near the pointer light up, move away or draw closer. */
  mode?: 'glow' | 'repel' | 'attract';
  /** How far the effect reaches. */
  radius?: Length;
  /** How strong it is, from 0 to 1. */
  strength?: number;
}

type Resolved = Required<PointerOptions>;

export const pointerOptions = fields<Resolved>({
  mode: oneOf('glow', 'repel', 'attract'),
  radius: length(240, 0),
  strength: share(0.6),
});

/** As in CSS `circle()`, 100% is the diagonal over the square root of 2: from the center it covers the view. */
export const toRadius = (radius: Length, { width, height }: Size): number =>
  toPixels(radius, Math.sqrt((width * width + height * height) / 2));

/** The share of white that a glow adds at its center. */
export const glowPeak = ({ strength }: Resolved): number => strength * 0.55;

export function glow(
  mesh: LiveMesh,
  colors: Uint8ClampedArray,
  options: Resolved,
  pointer: PointerState,
): void {
  const radius = toRadius(options.radius, mesh);
  const peak = glowPeak(options) * pointer.presence;
  for (let triangle = 0; triangle < colors.length / 4; triangle++) {
    const distance = Math.sqrt(
      (centroid(mesh, triangle, 0) - pointer.x) ** 2 + (centroid(mesh, triangle, 1) - pointer.y) ** 2,
    );
    if (distance >= radius) continue;
    const lift = smoothstep(1 - distance / radius) * peak;
    for (let i = triangle * 4; i < triangle * 4 + 3; i++) colors[i] += (255 - colors[i]) * lift;
  }
}

/** Repel and attract: a lens around the pointer. Returns the step to run on each frame. */
export function lens(mesh: LiveMesh, pins: Float32Array, options: Resolved) {
  const { points } = mesh;
  const offsets = new Float32Array(points.length);
  const room = new Float32Array(pins.length);
  const radius = toRadius(options.radius, mesh) || 1e-9;
  // Both stay below the factor at which the lens would fold the plane over.
  const power = options.strength * (options.mode === 'repel' ? 1.8 : -0.9);

  return (pointer: PointerState): void => {
    for (let i = 0; i < points.length; i += 2) {
      const x = points[i] - pointer.x;
      const y = points[i + 1] - pointer.y;
      const stretch = clamp(1 - Math.sqrt(x * x + y * y) / radius) ** 2 * power * pointer.presence;
      offsets[i] = x * stretch;
      offsets[i + 1] = y * stretch;
    }
    moveWithinRoom(mesh, offsets, pins, room);
  };
}
