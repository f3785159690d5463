import { brighten } from '../color/rgba.js';
import { centroid } from '../mesh/mesh.js';
import { moveWithinRoom } from '../mesh/move-within-room.js';
import { clamp, smoothstep } from '../mesh/noise.js';
import { pinOutline } from '../mesh/room.js';
import type { EffectContext, Step } from './effect.js';
import { toRadius } from './places.js';
import type { PointerOptions } from './pointer-options.js';

function glow(options: Required<PointerOptions>, { mesh, frame: { colors } }: EffectContext): Step {
  const radius = toRadius(options.radius, mesh);
  return ({ pointer }) => {
    if (!pointer?.presence) return;
    const peak = options.strength * pointer.presence;
    for (let triangle = 0; triangle < colors.length / 4; triangle++) {
      const distance = Math.sqrt(
        (centroid(mesh, triangle, 0) - pointer.x) ** 2 + (centroid(mesh, triangle, 1) - pointer.y) ** 2,
      );
      if (distance >= radius) continue;
      const lift = smoothstep(1 - distance / radius) * peak;
      for (let i = triangle * 4; i < triangle * 4 + 3; i++) colors[i] = brighten(colors[i], lift);
    }
  };
}

/** Repels or attracts the points. */
function push(options: Required<PointerOptions>, { mesh, rest }: EffectContext): Step {
  const { points } = mesh;
  const pins = pinOutline(rest, mesh);
  const offsets = points.slice();
  const room = pins.slice();
  const radius = toRadius(options.radius, mesh) || 1e-9;
  return ({ pointer }) => {
    if (!pointer?.presence) return;
    // A lens around the pointer. Both factors stay below the one at which it would fold the plane over.
    const power = options.strength * (options.mode === 'repel' ? 1.8 : -0.9) * pointer.presence;
    for (let i = 0; i < points.length; i += 2) {
      const dx = points[i] - pointer.x;
      const dy = points[i + 1] - pointer.y;
      const stretch = clamp(1 - Math.sqrt(dx * dx + dy * dy) / radius) ** 2 * power;
      offsets[i] = dx * stretch;
      offsets[i + 1] = dy * stretch;
    }
    moveWithinRoom(mesh, offsets, pins, room);
  };
}

export const pointerStep = (options: Required<PointerOptions>, context: EffectContext): Step =>
  (options.mode === 'glow' ? glow : push)(options, context);
