import type { Pointer } from '../../effects/effect.js';
import { toRadius } from '../../effects/places.js';
import { smoothstep } from '../../mesh/noise.js';
import type { Ground } from './ground.js';
import { SKY_COUNT } from './layout.js';
import type { ResolvedTerrain, TerrainContext } from './options.js';
import { RELIEFS } from './reliefs.js';

/** How far the ground rises or sinks under the pointer at full strength, in world units. */
const HEAVE = 1.8;

/** Whether `pointer` moves the ground. Pushing it across the screen, as on a flat mesh, would uncover the edges. */
export const heaves = ({ pointer }: ResolvedTerrain): boolean =>
  !!pointer && (pointer.mode === 'attract' || pointer.mode === 'repel');

/** Returns a step that raises the ground which is seen around the pointer, or sinks it. */
export function followPointer({ level }: Ground, context: TerrainContext) {
  const { pointer: settings, relief } = context.options;
  if (!settings || !heaves(context.options)) return undefined;
  const radius = toRadius(settings.radius, context);
  const peak = ((settings.mode === 'attract' ? HEAVE : -HEAVE) * settings.strength) / RELIEFS[relief].rise;

  return (points: Float32Array, { x, y, presence }: Pointer): void => {
    for (let vertex = SKY_COUNT * 3; vertex < level.length; vertex++) {
      const distance = Math.sqrt((points[vertex * 2] - x) ** 2 + (points[vertex * 2 + 1] - y) ** 2);
      if (distance < radius) level[vertex] += smoothstep(1 - distance / radius) * peak * presence;
    }
  };
}
