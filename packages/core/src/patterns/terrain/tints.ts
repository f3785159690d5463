import { paletteColors, paletteNames } from '../../color/palettes.js';
import type { ReadColorInRole } from '../../color/read-color.js';
import type { TerrainContext } from './options.js';
import { ramp } from './ramp.js';

export const SHADES = 256;

const lightness = ([red, green, blue]: readonly number[]) => 3 * red * red + 10 * green * green + blue * blue;

/** The last ramp, and its stops. Building a scene asks for the same one several times. */
let last: { stops: string; shades: Uint8ClampedArray } | undefined;

/** The ground's colors from low to high. A sky that is made from them reads them in its own `role`. */
export function shadesOf(context: TerrainContext, role: 'fill' | 'sky' = 'fill'): Uint8ClampedArray {
  const { palette } = context.options;
  const readColor: ReadColorInRole = context.readColor;
  const stops = paletteColors(palette, context).map((css) =>
    readColor(css, role === 'sky' ? 'sky' : 'palette', role),
  );
  // Named palettes mostly run from light to dark, which would put the light in the shadows.
  const isNamed = typeof palette === 'string' && paletteNames.includes(palette);
  if (isNamed && lightness(stops[0]) > lightness(stops[stops.length - 1])) stops.reverse();
  if (last?.stops !== `${stops}`) last = { stops: `${stops}`, shades: ramp(stops, SHADES) };
  return last.shades;
}

/** The color of a glint: halfway from the top of the palette to white. */
export const glintOf = (shades: Uint8ClampedArray) =>
  shades.slice(-4, -1).map((channel) => (channel + 255) / 2);

/** How much of that color a facet takes. */
export const shineOf = (glint: number) => glint * glint * 0.7;

/**
 * The darkest and the lightest color that the ground can take. They are in every frame, or else
 * `contrast` and `halftone` would change the whole picture as glints come and go.
 */
export function extremes(context: TerrainContext): number[] {
  const shades = shadesOf(context);
  const colorAt = (shade: number) => [0, 1, 2, 3].map((channel) => shades[shade * 4 + channel]);
  let darkest = colorAt(0);
  let lightest = colorAt(0);
  for (let shade = 1; shade < SHADES; shade++) {
    const color = colorAt(shade);
    if (lightness(color) < lightness(darkest)) darkest = color;
    if (lightness(color) >= lightness(lightest)) lightest = color;
  }
  glintOf(shades).forEach((channel, i) => {
    lightest[i] += Math.max(0, channel - lightest[i]) * shineOf(context.options.gloss);
  });
  return [...darkest, ...lightest];
}
