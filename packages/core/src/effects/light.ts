import { color } from '../color/read-color.js';
import type { Rgba } from '../color/rgba.js';
import { wave } from '../mesh/noise.js';
import {
  fields,
  length,
  list,
  number,
  oneOf,
  optional,
  share,
  toPixels,
  withDefault,
  type Length,
  type Rule,
} from '../options/rules.js';
import { ownWave } from './drift.js';
import { following, type LiveMesh, type Pointer } from './effect.js';

export interface LightOptions {
  /** Where the light is, from the left. */
  x?: Length;
  /** Where the light is, from the top. */
  y?: Length;
  /** How far above the surface it hangs. A percentage is of the longer side. Low lights rake across. */
  height?: Length;
  /** The color of the light. */
  color?: string;
  /** How bright a facet that faces away from the light is, from 0 to 1. */
  ambient?: number;
  /** How steep the facets are; 0 is flat. */
  depth?: number;
  /** Moves the light to the pointer while that is over the view. */
  follow?: 'pointer';
}

const oneLight = fields({
  x: length('25%'),
  y: length('0%'),
  height: length('55%', 0),
  color: withDefault('#ffffff', color),
  ambient: share(0.4),
  depth: number(0.5, 0, 10),
  follow: optional(oneOf('pointer')),
});

export type Light = ReturnType<typeof oneLight>;

export const lightOptions: Rule<Light | Light[]> = (value, option) =>
  (Array.isArray(value) ? list(oneLight) : oneLight)(value, option);

/** A facet that squarely faces a white light comes out a little brighter than its own color. */
const GAIN = 1.35;

/**
 * Flat Lambert shading over a seeded relief. Returns the step to run on each frame, in which the
 * relief rises and falls by `swell` (0 to 1) at `turns` rounds so far. A `tile` must look the same
 * at opposite edges, so each light falls on all of it from the direction it has at the middle.
 */
export function lighting(mesh: LiveMesh, lights: Light[], tints: Rgba[], tile: boolean) {
  const { points, triangles, pointKeys, width, height } = mesh;
  const relief = new Float32Array(pointKeys.length);
  const ambient = lights.reduce((sum, light) => sum + light.ambient, 0) / lights.length;
  const received = new Float32Array(triangles.length);
  const homes = lights.map((light) => [
    toPixels(light.x, width),
    toPixels(light.y, height),
    toPixels(light.height, Math.max(width, height)),
  ]);

  return (colors: Uint8ClampedArray, pointer: Pointer | undefined, swell: number, turns: number): void => {
    for (let vertex = 0; vertex < relief.length; vertex++) {
      const key = (pointKeys[vertex] >> 8) & 0xffff;
      const x = points[vertex * 2];
      const y = points[vertex * 2 + 1];
      const rolling = wave(turns + (tile ? x / width + y / height : (x + y) / 700));
      relief[vertex] = ownWave(key, 0) * (1 - swell) + swell * (0.7 * ownWave(key, turns) + 0.5 * rolling);
    }
    received.fill(ambient);

    for (let index = 0; index < lights.length; index++) {
      const { depth, follow } = lights[index];
      const lightX = following(homes[index][0], follow && pointer, 'x');
      const lightY = following(homes[index][1], follow && pointer, 'y');
      const lightZ = homes[index][2];
      const tint = tints[index];
      const power = ((1 - ambient) * GAIN * tint[3]) / 255 ** 2;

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
            received[i + channel] += facing * power * tint[channel];
      }
    }

    for (let triangle = 0; triangle < triangles.length / 3; triangle++) {
      for (let channel = 0; channel < 3; channel++)
        colors[triangle * 4 + channel] *= received[triangle * 3 + channel];
    }
  };
}
