// Saved options depend on every constant in this file: changing one changes users' pictures.
import { GLINT_ENDS, GLINT_STARTS, LEVELS, SHEEN_SIZE } from '../../frame/sheen.js';
import { firstFacet, topologyOf } from '../../frame/topology.js';
import { clamp, random } from '../../mesh/noise.js';
import type { EffectContext, Steps } from '../effect.js';
import { createRelief, homeOf } from '../light.js';
import { following } from '../places.js';
import { createBounds } from './bounds.js';
import type { Sheen } from './options.js';
import { findTints } from './tints.js';

/** The direction to the light when `light` is off: up, to the left, and toward the viewer. */
const TOP_LEFT = [-0.5, -0.62, 0.6];

/** How steep the facets are, as with `light.depth`. */
const DEPTH = 0.6;

/** How much a facet's tilt rotates its gradient away from the light's direction. */
const TURN = 1.1;

/** The random offset of each facet's gradient direction, so that neighbors with the same tilt do not merge. */
const WARP = 1.9;

/** In a landscape, a facet smaller than this many pixels is distant, and its sheen fades into the haze. */
const NEAR = 36;

/**
 * Treats each facet as slightly domed, so it is brightest on the side toward the light and toward its own tilt. The
 * more directly it faces the light, the more of it the highlight covers.
 */
export function sheen({ amount, edges }: Sheen, context: EffectContext): Steps {
  const { frame, mesh, options, notes } = context;
  if (!frame.fill) return {};
  const { points, triangles, width, height, facets = triangles.length / 3 } = mesh;
  const data = new Float32Array((triangles.length / 3) * SHEEN_SIZE);
  frame.washes = data;
  const topology = topologyOf(frame);
  const [relief, raise] = notes.heights ? [notes.heights] : createRelief(context);
  let bound: ReturnType<typeof createBounds>;
  const lights = notes.lights ?? [];
  const homes = lights.map((light) => homeOf(light, mesh));
  const places = Float64Array.from(homes.flat());
  const toLight = Float64Array.from(TOP_LEFT);
  /** x, y of each corner, relative to the facet's centroid. */
  const corners = new Float64Array(6);
  /** Each corner's position between shadow (-1) and highlight (1). */
  const along = new Float64Array(3);
  const seen = new Float64Array(3);
  const gains = new Float64Array(2);

  /** Sets `toLight` to the mean of the unit vectors from a point to the lights. */
  function faceLights(x: number, y: number): void {
    toLight.fill(0);
    for (let i = 0; i < places.length; i += 3) {
      const toX = places[i] - x;
      const toY = places[i + 1] - y;
      // With a lower light, a highlight would flip suddenly as the light passed over it.
      const toZ = Math.max(places[i + 2], Math.max(width, height) / 10);
      const weight = 1 / lights.length / Math.sqrt(toX * toX + toY * toY + toZ * toZ);
      toLight[0] += toX * weight;
      toLight[1] += toY * weight;
      toLight[2] += toZ * weight;
    }
  }

  /** Sets `seen` to a facet's color over an opaque background, and returns the strength of its sheen, from 0 to 1. */
  function readFacetColor(triangle: number): number {
    const { colors, background } = frame;
    const backdrop = background?.[3] === 255 ? background : undefined;
    const clear = 1 - colors[triangle * 4 + 3] / 255;
    for (let i = 0; i < 3; i++)
      seen[i] = colors[triangle * 4 + i] + (backdrop ? (backdrop[i] - colors[triangle * 4 + i]) * clear : 0);
    if (!backdrop) return 1 - clear;
    // Over an opaque background, a translucent facet keeps most of its sheen until it is nearly invisible.
    return 1 - clear * clear * (topology === 'layered' ? 1 : clear * clear);
  }

  function shine(triangle: number): void {
    const at = triangle * SHEEN_SIZE;
    const a = triangles[triangle * 3];
    const b = triangles[triangle * 3 + 1];
    const c = triangles[triangle * 3 + 2];
    const x = (points[a * 2] + points[b * 2] + points[c * 2]) / 3;
    const y = (points[a * 2 + 1] + points[b * 2 + 1] + points[c * 2 + 1]) / 3;
    for (let i = 0; i < 3; i++) {
      corners[i * 2] = points[triangles[triangle * 3 + i] * 2] - x;
      corners[i * 2 + 1] = points[triangles[triangle * 3 + i] * 2 + 1] - y;
    }
    if (lights.length)
      faceLights(options.tile === true ? width / 2 : x, options.tile === true ? height / 2 : y);

    // The facet's unit normal, computed as in `light`.
    const abX = corners[2] - corners[0];
    const abY = corners[3] - corners[1];
    const acX = corners[4] - corners[0];
    const acY = corners[5] - corners[1];
    const area = abX * acY - acX * abY;
    const winding = area < 0 ? -1 : 1;
    // A pattern's own heights are in pixels, and seeded ones in units of the facet's size.
    const steepness = notes.heights
      ? 1 / (area || Infinity)
      : (DEPTH * winding) / 2 / Math.sqrt(Math.abs(area) + 1e-9);
    const abZ = (relief[b] - relief[a]) * steepness;
    const acZ = (relief[c] - relief[a]) * steepness;
    const tiltX = abY * acZ - acY * abZ;
    const tiltY = acX * abZ - abX * acZ;
    const normalZ = 1 / Math.sqrt(tiltX * tiltX + tiltY * tiltY + 1);
    const gained = (tiltX * toLight[0] + tiltY * toLight[1] + toLight[2]) * normalZ - toLight[2];

    const key = mesh.triangleKeys[triangle];
    const directionX = toLight[0] + TURN * tiltX * normalZ + WARP * (random(key, 21) - 0.5);
    const directionY = toLight[1] + TURN * tiltY * normalZ + WARP * (random(key, 22) - 0.5);
    const squared = directionX * directionX + directionY * directionY;
    // The gradient fades out before its direction reverses.
    const strength = Math.sqrt(squared / (squared + 0.06));
    for (let i = 0; i < 3; i++) along[i] = corners[i * 2] * directionX + corners[i * 2 + 1] * directionY;
    const least = Math.min(along[0], along[1], along[2]);
    const span = Math.max(along[0], along[1], along[2]) - least + 1e-9;
    const nearness = topology === 'landscape' ? clamp(Math.sqrt(Math.abs(area)) / NEAR) : 1;
    const presence = nearness * readFacetColor(triangle);
    findTints(seen, data, at, gains);
    for (let i = 0; i < 3; i++) {
      along[i] = (((along[i] - least) / span) * 2 - 1) * strength;
      const level = amount * presence * (along[i] + 0.06 + 0.55 * gained);
      data[at + LEVELS + i] = clamp(level * gains[level < 0 ? 0 : 1], -1, 1);
    }

    const gleam =
      edges * presence * (1 + 1.1 * gains[1]) * clamp(0.1 + 1.5 * gained + 2.2 * (random(key, 23) - 0.45));
    for (let from = 0; from < 3; from++) {
      const to = (from + 1) % 3;
      const dx = corners[to * 2] - corners[from * 2];
      const dy = corners[to * 2 + 1] - corners[from * 2 + 1];
      // The cosine of the angle between this edge's outward normal and the direction to the light, in the picture's
      // plane.
      const facing =
        (winding * (dy * toLight[0] - dx * toLight[1])) /
        Math.sqrt((dx * dx + dy * dy + 1e-9) * (toLight[0] * toLight[0] + toLight[1] * toLight[1] + 0.02));
      const glint = gleam * clamp((facing - 0.72) * 4);
      data[at + GLINT_STARTS + from] = clamp(glint * (0.15 + 0.85 * along[from]));
      data[at + GLINT_ENDS + from] = clamp(glint * (0.15 + 0.85 * along[to]));
    }
    bound?.(triangle);
  }

  return {
    finish({ time, pointer, legibility }) {
      bound ??= createBounds(data, context, legibility);
      raise?.(time);
      for (let i = 0; i < lights.length; i++) {
        places[i * 3] = following(homes[i][0], lights[i].follow && pointer, 'x');
        places[i * 3 + 1] = following(homes[i][1], lights[i].follow && pointer, 'y');
      }
      for (let triangle = firstFacet(frame); triangle < facets; triangle++) shine(triangle);
    },
  };
}
