import { looped } from '../mesh/looped.js';
import type { Size } from '../mesh/mesh.js';
import { wave } from '../mesh/noise.js';
import { toPixels } from '../options/rules.js';
import type { EffectContext, Step, Steps } from './effect.js';
import type { Light } from './light-options.js';
import { ownWave } from './own-wave.js';
import { following } from './places.js';

/** A facet that squarely faces a white light comes out a little brighter than its own color. */
const GAIN = 1.35;

/** A seeded height for each vertex, and the step that sets them for a time. They rise and fall while the surface is on the move. */
export function createRelief({
  mesh,
  options,
  notes,
}: EffectContext): [Float32Array, (time: number) => void] {
  const { points, pointKeys, width, height } = mesh;
  const { amount: swell = 0, speed = 0 } = notes.swell ?? {};
  const perLoop = ((options.loop ?? 0) * speed) / 10;
  const tile = options.tile === true;
  const relief = new Float32Array(pointKeys.length);
  function raise(time: number): void {
    const turns = (time * speed) / 10;
    const rolled = looped(turns, perLoop, 0);
    for (let vertex = 0; vertex < relief.length; vertex++) {
      const key = (pointKeys[vertex] >> 8) & 0xffff;
      const x = points[vertex * 2];
      const y = points[vertex * 2 + 1];
      const rolling = wave(rolled + (tile ? x / width + y / height : (x + y) / 700));
      relief[vertex] =
        ownWave(key, 0, 0) * (1 - swell) + swell * (0.7 * ownWave(key, turns, perLoop) + 0.5 * rolling);
    }
  }
  return [relief, raise];
}

/** Where a light is, in pixels, while it follows no pointer. */
export const homeOf = (light: Light, { width, height }: Size): number[] => [
  toPixels(light.x, width),
  toPixels(light.y, height),
  toPixels(light.height, Math.max(width, height)),
];

/**
 * Flat Lambert shading over the relief.
 * A pattern with `tile` among its options must look the same at opposite edges, so there each light
 * falls on all of it from the direction it has at the middle.
 */
function lighting(lights: Light[], context: EffectContext): Step {
  const { mesh, frame, options, readColor, recolor, notes } = context;
  const { colors } = frame;
  notes.lights = lights;
  const tile = options.tile === true;
  const tints = lights.map((light) => readColor(light.color, 'light.color', 'light'));
  const { points, triangles, width, height } = mesh;
  const [relief, raise] = createRelief(context);
  const ambient = lights.reduce((sum, light) => sum + light.ambient, 0) / lights.length;
  // Shadows that were merely darker would turn a pale look gray, and a yellow one olive.
  const ambients = recolor?.shadow?.(ambient) ?? [ambient, ambient, ambient];
  const powers = tints.map((tint) => ambients.map((least) => ((1 - least) * GAIN * tint[3]) / 255 ** 2));
  const received = new Float32Array(triangles.length);
  const homes = lights.map((light) => homeOf(light, mesh));

  return ({ time, pointer }) => {
    raise(time);
    for (let i = 0; i < received.length; i++) received[i] = ambients[i % 3];

    for (let index = 0; index < lights.length; index++) {
      const { depth, follow } = lights[index];
      const lightX = following(homes[index][0], follow && pointer, 'x');
      const lightY = following(homes[index][1], follow && pointer, 'y');
      const lightZ = homes[index][2];
      const tint = tints[index];
      const power = powers[index];

      for (let i = 0; i < triangles.length; i += 3) {
        const a = triangles[i];
        const b = triangles[i + 1];
        const c = triangles[i + 2];
        const abX = points[b * 2] - points[a * 2];
        const abY = points[b * 2 + 1] - points[a * 2 + 1];
        const acX = points[c * 2] - points[a * 2];
        const acY = points[c * 2 + 1] - points[a * 2 + 1];
        const area = abX * acY - acX * abY;
        // Heights are in units of the triangle's own size, so slopes are alike at any cell size.
        const steepness = (depth * (area < 0 ? -0.5 : 0.5)) / Math.sqrt(Math.abs(area) + 1e-9);
        const abZ = (relief[b] - relief[a]) * steepness;
        const acZ = (relief[c] - relief[a]) * steepness;
        // The normal is (normalX, normalY, 1).
        const normalX = abY * acZ - acY * abZ;
        const normalY = acX * abZ - abX * acZ;
        const toX = lightX - (tile ? width / 2 : points[a * 2] + (abX + acX) / 3);
        const toY = lightY - (tile ? height / 2 : points[a * 2 + 1] + (abY + acY) / 3);
        const facing =
          (normalX * toX + normalY * toY + lightZ) /
          Math.sqrt((normalX ** 2 + normalY ** 2 + 1) * (toX ** 2 + toY ** 2 + lightZ ** 2));
        if (facing > 0)
          for (let channel = 0; channel < 3; channel++)
            received[i + channel] += facing * power[channel] * tint[channel];
      }
    }

    for (let triangle = 0; triangle < triangles.length / 3; triangle++) {
      for (let channel = 0; channel < 3; channel++)
        colors[triangle * 4 + channel] *= received[triangle * 3 + channel];
    }
  };
}

export const light = (lights: Light | Light[], context: EffectContext): Steps => ({
  shade: lighting([lights].flat(), context),
});
