import { firstFacet } from '../../frame/topology.js';
import { clamp, random, smoothstep } from '../../mesh/noise.js';
import type { EffectContext, Steps } from '../effect.js';
import { toRadius } from '../places.js';
import type { PointerOptions } from '../pointer-options.js';
import { safeWayOf, Shard, within } from './shard.js';

/** The farthest that a shard moves at full strength, as a share of the radius. */
const PUSH = 0.42;

/** The same in a landscape, where a triangle hides all that is below it and so has to stay near its place. */
const LANDSCAPE_PUSH = 0.08;

/** Shards near the pointer move away from it, shrink and turn. */
export function scatter(options: Required<PointerOptions>, context: EffectContext): Steps {
  const { frame, mesh } = context;
  const { width, height, triangleKeys } = mesh;
  const radius = toRadius(options.radius, mesh);
  const shard = new Shard(frame);

  return {
    finish(tick) {
      const { pointer } = tick;
      if (!pointer?.presence || !options.strength) return;
      const push = radius * (frame.landscape ? LANDSCAPE_PUSH : PUSH);
      shard.safeWay = safeWayOf(tick.legibility.contrast?.guard, context.recolor?.luminances);
      for (let triangle = firstFacet(frame); triangle < triangleKeys.length; triangle++) {
        shard.load(triangle);
        const dx = shard.x - pointer.x;
        const dy = shard.y - pointer.y;
        if (dx * dx + dy * dy >= radius * radius) continue;
        const key = triangleKeys[triangle] | 0;
        const distance = Math.sqrt(dx * dx + dy * dy);
        // Each has a reach of its own, so that the broken area has no round outline.
        const nearness = pointer.presence - distance / radius / (0.55 + 0.45 * random(key, 50));
        if (nearness <= 0) continue;
        const loose = (nearness * 0.3 + smoothstep(nearness) * 0.7) * options.strength;
        // The constant lets a shard glide around a pointer that passes over its center.
        const travel = (push * loose * (0.5 + random(key, 51) * 0.5)) / (distance + radius * 0.08);
        const sideways = random(key, 52) - 0.5;
        shard.offsetX = within((dx - dy * sideways) * travel, shard.x, width);
        shard.offsetY = within((dy + dx * sideways) * travel, shard.y, height);
        shard.looseness = loose;
        shard.size = 1 - 0.42 * clamp(loose * 1.6);
        shard.spin = (random(key, 53) - 0.5) * 0.6 * loose;
        shard.tumble = (0.12 + 0.3 * random(key, 54)) * loose;
        shard.axis = random(key, 55);
        shard.place();
      }
    },
  };
}
