import { firstFacet } from '../frame/topology.js';
import { sidesBeyond } from '../mesh/mesh.js';
import { clamp } from '../mesh/noise.js';
import type { EffectContext, Steps } from './effect.js';
import type { Halftone } from './halftone-options.js';
import { checkBackdrop, findIncircles, shrinkEach } from './separate-triangles.js';

/** How light a color looks, from 0 to 255,000. An integer, which no engine boxes. */
const lightness = (colors: Uint8ClampedArray, triangle: number): number =>
  299 * colors[triangle * 4] + 587 * colors[triangle * 4 + 1] + 114 * colors[triangle * 4 + 2];

/** A narrower range of lightness than this is rounding, and is not stretched any further. */
const LEAST_RANGE = 4000;

/** The triangles that make up the picture. They stay the same ones, so that sizes do not jump as one drifts into view. */
function inPicture({ rest, mesh }: EffectContext): Uint32Array {
  const { triangles, triangleKeys, overlapping } = rest;
  const sides = sidesBeyond(rest.points, mesh, 0);
  const beyond = (i: number) => sides[triangles[i]] & sides[triangles[i + 1]] & sides[triangles[i + 2]];
  return triangleKeys.map((_, index) => index).filter((triangle) => overlapping || !beyond(triangle * 3));
}

export function halftone({ min, max, invert }: Halftone, context: EffectContext): Steps {
  const { frame, mesh } = context;
  const { colors } = frame;
  const counted = inPicture(context);
  const sizes = new Float32Array(mesh.triangleKeys.length);
  const circles = new Float32Array(sizes.length * 3);
  let darkest = 0;
  let lightest = 0;

  function sizeByLightness(): void {
    const middle = (darkest + lightest) / 2;
    const slope = (invert ? -1 : 1) / Math.max(lightest - darkest, LEAST_RANGE);
    for (let triangle = 0; triangle < sizes.length; triangle++)
      sizes[triangle] = min + (max - min) * clamp(0.5 + (lightness(colors, triangle) - middle) * slope);
  }

  return {
    // Measured before a pointer's glow, which then swells the triangles under it and leaves the rest alone.
    shade() {
      darkest = 255_000;
      lightest = 0;
      // A landscape's sky comes first, and is left as it is.
      for (let i = firstFacet(frame); i < counted.length; i++) {
        if (!colors[counted[i] * 4 + 3]) continue;
        darkest = Math.min(darkest, lightness(colors, counted[i]));
        lightest = Math.max(lightest, lightness(colors, counted[i]));
      }
    },
    finish(tick) {
      checkBackdrop('halftone', context, tick);
      sizeByLightness();
      findIncircles(frame, circles);
      shrinkEach(frame, circles, sizes);
    },
  };
}
