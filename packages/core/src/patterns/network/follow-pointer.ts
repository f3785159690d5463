import type { Pointer } from '../../effects/effect.js';
import { toRadius } from '../../effects/places.js';
import type { Context } from './options.js';
import type { Points } from './wander.js';

/** The farthest that the pointer moves a point, in cells. */
export const PULL = 0.65;

/** The greatest value of u (1 - u²)², the shape of the lens. */
const LENS_PEAK = 0.2863;

/** Returns a step that lifts the points around the pointer toward the viewer, and draws them in or drives them off. */
export function followPointer({ places, nearness }: Points, context: Context) {
  const { pointer: settings, cellSize } = context.options;
  if (!settings) return undefined;
  const radius = toRadius(settings.radius, context);
  // A net has no solid facets to break loose, so 'scatter' drives its points off.
  const direction = { attract: -1, repel: 1, scatter: 1, glow: 0 }[settings.mode];
  // Under 1, the lens does not fold the plane over.
  const power = direction * settings.strength * Math.min(0.85, (PULL * cellSize) / (LENS_PEAK * radius));

  return ({ x, y, presence }: Pointer): void => {
    for (let point = 0; point < nearness.length; point++) {
      const dx = places[point * 2] - x;
      const dy = places[point * 2 + 1] - y;
      if (dx * dx + dy * dy >= radius * radius) continue;
      const hold = (1 - (dx * dx + dy * dy) / (radius * radius)) ** 2 * presence;
      places[point * 2] += dx * hold * power;
      places[point * 2 + 1] += dy * hold * power;
      nearness[point] += (1.6 - nearness[point]) * hold * settings.strength;
    }
  };
}
