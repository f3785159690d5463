// Saved pictures depend on every constant in this file.
import { fullness, hueDistance, SHADE, toOklch, toRgb, yellowness, type Oklch } from '../../color/oklch.js';
import { clamp } from '../../mesh/noise.js';

/** A ramp has this many colors, from the deepest shadow through the stone's own color to the brightest highlight. */
export const STOPS = 9;

/** Red, green, blue and alpha for each stop. */
type Ramp = number[][];

/** The least and the most lightness that a ramp may have. */
export type Limits = readonly [least: number, most: number];

const mix = (from: number, to: number, share: number) => from + (to - from) * share;

/** Squeezes the range from `darkest` to `lightest` into the limits, and moves it if too little of it would be left. */
function fitInto([least, most]: Limits, darkest: number, lightest: number): Limits {
  const span = (lightest - darkest) * 0.8;
  return [Math.max(least, Math.min(darkest, most - span)), Math.min(most, Math.max(lightest, least + span))];
}

/** Bends the range from 0 to 1 so that its middle goes toward `middle`. It stays near its `usual` place, to leave both shadows and highlights. */
function centered(share: number, middle: number, usual = 0.5): number {
  const bent = clamp(middle, usual - 0.1, usual + 0.1);
  return share < 0.5 ? bent * share * 2 : mix(bent, 1, share * 2 - 1);
}

export const eachStop = (colorAt: (share: number) => number[]): Ramp =>
  Array.from({ length: STOPS }, (_, stop) => colorAt(stop / (STOPS - 1)));

/** The ramp of a stone of one color. Shadows lean toward indigo and highlights toward yellow. */
export function stoneRamp(color: readonly number[], limits: Limits): Ramp {
  const [lightness, chroma, hue] = toOklch(color);
  const yellow = yellowness(hue) * clamp(chroma / 0.1);
  const pale = clamp((lightness - 0.7) / 0.28) * (1 - clamp(chroma / 0.15));
  const body = clamp(lightness, 0.3, 0.94);
  const darkest = Math.max(0.14, body - mix(0.29, 0.17, pale) * Math.min(1, body / 0.62));
  const lightest = Math.min(1, body + Math.min(0.33, (1 - body) * 0.68 + 0.03 * pale));
  const [low, high] = fitInto(limits, darkest, lightest);
  const toWarm = hue > 114 && hue < SHADE ? -1 : 1;
  const shadowTurn = Math.min(18 + (toWarm > 0 ? 28 : 14) * yellow, hueDistance(hue, SHADE) + 2);
  const lightTurn = Math.min(30, hueDistance(hue, 104) * (hue > 38 && hue < 104 ? 0.5 : 0.28));

  return eachStop((share) => {
    const shown = mix(
      low,
      high,
      centered(share, (body - low) / (high - low), (body - darkest) / (lightest - darkest)),
    );
    const turn =
      shown < body
        ? -shadowTurn * Math.min(1, (body - shown) / (body - darkest))
        : lightTurn * Math.min(1, (shown - body) / (lightest - body));
    const richness = Math.min(1.5, fullness(shown) / fullness(body)) * (1 + 0.5 * Math.abs(shown - body));
    // The shadows on a white stone are blue, as on snow. Gray ones would look dirty.
    const cool = chroma < 0.015 ? pale * (1 - shown) * 0.16 : 0;
    const shade: Oklch = cool ? [shown, cool, 265] : [shown, chroma * richness, hue + toWarm * turn];
    return [...toRgb(shade), color[3]];
  });
}

/** Blends a list of colors, each with red, green, blue and alpha. */
export function colorAlong(colors: readonly (readonly number[])[], share: number): number[] {
  const position = clamp(share) * (colors.length - 1);
  const from = Math.floor(position);
  return colors[from].map((value, channel) =>
    mix(value, colors[Math.ceil(position)][channel], position - from),
  );
}

/** The ramp of a palette. */
export function paletteRamp(palette: readonly (readonly number[])[], limits: Limits): Ramp {
  // A color that is made much lighter or darker loses its life. So a palette is cut to the limits, if enough of it is left.
  const samples = Array.from({ length: 33 }, (_, i) => colorAlong(palette, i / 32));
  const within = samples.filter((color) => clamp(toOklch(color)[0], ...limits) === toOklch(color)[0]);
  const colors = within.length > 14 ? within : samples;
  const lightnesses = colors.map((color) => toOklch(color)[0]);
  const darkest = lightnesses.reduce((a, b) => Math.min(a, b));
  const lightest = lightnesses.reduce((a, b) => Math.max(a, b));
  const [low, high] = fitInto(limits, darkest, lightest);
  return eachStop((share) => {
    const color = colorAlong(
      colors,
      centered(share, (16 - samples.indexOf(colors[0])) / (colors.length - 1)),
    );
    if (low === darkest && high === lightest) return color;
    const [lightness, chroma, hue] = toOklch(color);
    const shown = mix(low, high, clamp((lightness - darkest) / (lightest - darkest || 1)));
    return [...toRgb([shown, (chroma * fullness(shown)) / fullness(lightness), hue]), color[3]];
  });
}
