import { paletteColors } from '../../color/palettes.js';
import type { TerrainContext } from './options.js';
import { ramp } from './ramp.js';

export const SHADES = 256;

export const shadesOf = (context: TerrainContext) =>
  ramp(
    paletteColors(context.options.palette, context).map((css) => context.readColor(css, 'palette')),
    SHADES,
  );

/** The color of a glint: halfway from the top of the palette to white. */
export const glintOf = (shades: Uint8ClampedArray) =>
  shades.slice(-4, -1).map((channel) => (channel + 255) / 2);

/** How much of that color a facet takes. */
export const shineOf = (glint: number) => glint * glint * 0.7;

/**
 * The darkest and the lightest color that the ground can take. They are in every frame, or else
 * `contrast` would dim and brighten the whole picture as glints come and go.
 */
export function extremes(context: TerrainContext): number[] {
  const shades = shadesOf(context);
  const lightness = ([red, green, blue]: number[]) => 3 * red * red + 10 * green * green + blue * blue;
  const sorted = Array.from({ length: SHADES }, (_, shade) => [
    ...shades.subarray(shade * 4, shade * 4 + 4),
  ]).sort((a, b) => lightness(a) - lightness(b));
  const lightest = sorted[SHADES - 1];
  glintOf(shades).forEach((channel, i) => {
    lightest[i] += Math.max(0, channel - lightest[i]) * shineOf(context.options.gloss);
  });
  return [...sorted[0], ...lightest];
}
