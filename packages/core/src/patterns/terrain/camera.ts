import type { Pointer } from '../../effects/effect.js';
import { clamp, smoothstep } from '../../mesh/noise.js';
import type { Ground } from './ground.js';
import { FAR, LEAN, SKY_COUNT, type Layout } from './layout.js';
import type { TerrainContext } from './options.js';
import { RELIEFS } from './reliefs.js';

/** Over this last part of the depth, the relief comes up from behind the horizon. */
const RISING = FAR * 0.22;

/** Ground that has come closer than this is below the view, and stops there. */
const CLOSEST = 0.5;

/**
 * Returns the step that projects the ground into `points`. The lens is shifted rather than tilted,
 * so that what is upright stays upright, and each column of pixels looks along one line of the ground.
 */
export function createCamera(layout: Layout, ground: Ground, { width, height, options }: TerrainContext) {
  const { focal, upward, near } = layout;
  const { across, depth, level } = ground;
  const { rise, foreground } = RELIEFS[options.relief];
  const horizon = options.horizon * height;
  const tallness = rise * options.amplitude * upward;
  // The camera climbs with the amplitude, to stay above the ground.
  const altitude =
    Math.max(height - horizon, height * 0.3) / (1 / foreground - 1 / FAR) +
    Math.max(0, options.amplitude - 1) * rise * upward * 0.5;

  return (points: Float32Array, pointer: Pointer | undefined): void => {
    const lean = pointer ? options.parallax * pointer.presence : 0;
    const eyeX = pointer ? lean * LEAN * clamp((pointer.x / width) * 2 - 1, -1, 1) : 0;
    const eyeY = altitude * (pointer ? 1 - lean * 0.2 * clamp((pointer.y / height) * 2 - 1, -1, 1) : 1);

    for (let vertex = SKY_COUNT * 3; vertex < depth.length; vertex++) {
      const z = clamp(depth[vertex], CLOSEST, FAR);
      const nearness = 1 / z;
      const risen = smoothstep(Math.min(1, (FAR - z) / RISING));
      const y = horizon + eyeY * (nearness - 1 / FAR) - level[vertex] * tallness * risen * nearness;
      // However tall, the nearest ground ducks out of the view before its row is taken away.
      const ceiling = height * (1.1 - (Math.max(0, z - near) / near) ** 2);
      points[vertex * 2] = width / 2 + (across[vertex] - eyeX) * focal * nearness;
      points[vertex * 2 + 1] = Math.max(y, ceiling);
    }
  };
}
