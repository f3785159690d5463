// Saved pictures depend on every constant in this file.
import type { Pointer } from '../../effects/effect.js';
import { ownWave } from '../../effects/own-wave.js';
import { following } from '../../effects/places.js';
import { looped } from '../../mesh/looped.js';
import { centroid, type KeyedMesh, type Size } from '../../mesh/mesh.js';
import { clamp, random, wave } from '../../mesh/noise.js';
import type { ReadColor } from '../../color/rgba.js';
import { toPixels } from '../../options/rules.js';
import type { ResolvedShape } from './options.js';
import { STOPS } from './stone.js';

/** The way to the light where there is no `light`: up to the left, and out of the picture. */
const TOP_LEFT = [-0.5, -0.62, 0.6];

/** Writes how steeply each facet rises to the right and downward. */
export function measureSlopes(
  { points, triangles }: KeyedMesh,
  heights: Float32Array,
  slopes: Float32Array,
): void {
  for (let i = 0; i < triangles.length; i += 3) {
    const a = triangles[i];
    const b = triangles[i + 1];
    const c = triangles[i + 2];
    const abX = points[b * 2] - points[a * 2];
    const abY = points[b * 2 + 1] - points[a * 2 + 1];
    const acX = points[c * 2] - points[a * 2];
    const acY = points[c * 2 + 1] - points[a * 2 + 1];
    const abZ = heights[b] - heights[a];
    const acZ = heights[c] - heights[a];
    const area = abX * acY - acX * abY || Infinity;
    slopes[(i / 3) * 2] = (abZ * acY - acZ * abY) / area;
    slopes[(i / 3) * 2 + 1] = (acZ * abX - abZ * acX) / area;
  }
}

export interface Lit extends Size {
  mesh: KeyedMesh;
  slopes: Float32Array;
  /** `STOPS` colors for each facet, from shadow to highlight. */
  ramps: Uint8ClampedArray;
  options: ResolvedShape;
  readColor: ReadColor;
}

/**
 * Returns the step that colors the facets. How squarely a facet faces the light picks a color from its ramp, which
 * keeps shadows rich where multiplying would turn them gray.
 */
export function createLighting({ mesh, slopes, ramps, options, readColor, width, height }: Lit) {
  const { shimmer, loop = 0 } = options;
  const lights = [options.light || []].flat().map((light) => ({
    ...light,
    x: toPixels(light.x, width),
    y: toPixels(light.y, height),
    height: toPixels(light.height, Math.max(width, height)),
    tint: readColor(light.color, 'light.color'),
  }));
  const count = lights.length || 1;
  const sway = shimmer ? shimmer.amount : 0;
  const pace = shimmer ? shimmer.speed / 5 : 0;
  const tint = new Float64Array(3);

  return (colors: Uint8ClampedArray, time: number, pointer?: Pointer): void => {
    const turns = time * pace;
    const swept = looped(turns, loop * pace, 0);
    for (let facet = 0; facet < mesh.triangleKeys.length; facet++) {
      const key = mesh.triangleKeys[facet];
      const x = centroid(mesh, facet, 0);
      const y = centroid(mesh, facet, 1);
      const place = (x + y) / (width + height);
      // Under `shimmer` the surface seems to rock, in a wave that runs across it, and each facet trembles.
      const rocked =
        sway && sway * (3 * wave(swept - place * 0.7) + 0.9 * ownWave(key >> 12, turns, loop * pace));
      const rolled = sway && sway * 2.2 * wave(swept - place * 0.7 + 0.25);

      let tone = 0;
      tint.fill(0);
      for (let i = 0; i < count; i++) {
        const light = lights.at(i);
        const steepness = light ? light.depth * 2 : 1;
        const normalX = rocked - slopes[facet * 2] * steepness;
        const normalY = rolled - slopes[facet * 2 + 1] * steepness;
        const toX = light ? following(light.x, light.follow && pointer, 'x') - x : TOP_LEFT[0];
        const toY = light ? following(light.y, light.follow && pointer, 'y') - y : TOP_LEFT[1];
        const toZ = light ? light.height : TOP_LEFT[2];
        const lengths = Math.sqrt((normalX ** 2 + normalY ** 2 + 1) * (toX ** 2 + toY ** 2 + toZ ** 2)) || 1;
        const sideways = (normalX * toX + normalY * toY) / lengths;
        const facing = clamp(sideways + toZ / lengths, -1);
        const lit = Math.max(facing, 0);
        // Light that has gone through a gem comes out of the facets that face away.
        const through = Math.max(0, 0.15 - facing) * 0.35;
        const floor = light ? 0.12 + (light.ambient - 0.4) * 0.8 : 0.12;
        const own = (0.53 * lit + 0.32 * lit ** 5 + through) * (light ? light.tint[3] / 255 : 1);
        tone += (floor + ((1 - floor) * own) / 0.94) / count;
        for (let channel = 0; channel < 3; channel++)
          tint[channel] += (light ? 1 - lit * 0.75 * (1 - light.tint[channel] / 255) : 1) / count;
      }
      tone += (lights.length ? 0 : 0.16 * (0.5 - place)) + 0.17 * (random(key, 31) - 0.4);

      // `contrast` leaves a short ramp, so the light uses all of it.
      if (options.contrast) tone = (tone - 0.17) / 0.7;

      const position = clamp(tone) * (STOPS - 1.0001);
      const at = (facet * STOPS + Math.floor(position)) * 4;
      for (let channel = 0; channel < 4; channel++) {
        const value = ramps[at + channel] + (ramps[at + 4 + channel] - ramps[at + channel]) * (position % 1);
        colors[facet * 4 + channel] = channel < 3 ? value * tint[channel] : value;
      }
    }
  };
}
