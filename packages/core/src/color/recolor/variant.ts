// Saved options depend on every constant in this file: changing one changes users' pictures.
import { clamp } from '../../mesh/noise.js';
import { hueDistance, mostChroma, toRgb, type Oklch } from '../oklch.js';
import type { SurveyedOptions, Survey } from './survey.js';
import {
  extent,
  lightnessFor,
  mean,
  meanHue,
  mix,
  ramp,
  saturation,
  turn,
  type Scheme,
  type Tone,
} from './tone.js';

/** A pale blue looks gray unless its hue shifts toward sky blue. */
const whenLightened = (hue: number, lightness: number) =>
  hue - 20 * ramp(22, 4, hueDistance(hue, 260)) * ramp(0.6, 0.92, lightness);

/**
 * When darkened, yellow becomes olive and orange becomes brown. So these hues shift toward green or red, and the
 * darkest ones shift further, to plum.
 */
function whenDarkened(hue: number, lightness: number): number {
  const away = turn(112, hue);
  if (away > 0) return away < 60 ? 112 + mix(42, 60, away / 60) : hue;
  const warmest = mix(-62, 38, clamp((lightness - 0.17) / 0.41));
  return hue + clamp(1 + away / 150) ** 0.6 * Math.min(0, turn(hue, warmest));
}

/**
 * For each scheme: `backdrop` is the lightness of its background. `fullAt` is the Oklab distance from the old
 * background at which a color has full strength. `limit` is the luminance at which its near-black or near-white text
 * still has a contrast of 4.5 to 1.
 */
const SCHEMES = {
  light: { backdrop: 0.985, fullAt: 0.5, limit: 0.235, hueOf: whenLightened },
  dark: { backdrop: 0.17, fullAt: 0.26, limit: 0.16, hueOf: whenDarkened },
};

export const legibleLuminances = (scheme: Scheme): number[] =>
  scheme === 'light' ? [SCHEMES.light.limit, 1] : [0, SCHEMES.dark.limit];

/** The background of a dark variant takes the pattern's hue that is nearest to this one. */
const DUSK = 285;

/** The distance between two colors in Oklab. */
const distance = ([l1, c1, h1]: Oklch, [l2, c2, h2]: Oklch) =>
  Math.hypot(l1 - l2, c1 - c2, 2 * Math.sqrt(c1 * c2) * Math.sin(((h1 - h2) * Math.PI) / 360));

/** The options that a variant changes, besides the colors. */
export function variantOptions(
  original: Survey,
  { halftone, colorFuzz }: SurveyedOptions,
  scheme: Scheme,
): Partial<SurveyedOptions> {
  return {
    // Halftone dots stand for dark tones on a light page, and for light tones on a dark page.
    ...(halftone && original.scheme && { halftone: { ...halftone, invert: !halftone.invert } }),
    // `colorFuzz` is proportional to lightness, so a dark field needs more of it to show its facets.
    ...(colorFuzz &&
      scheme === 'dark' &&
      !original.hasOpenArea && {
        colorFuzz: { ...colorFuzz, lightness: Math.min(1, colorFuzz.lightness * 2) },
      }),
  };
}

/**
 * Maps a pattern's colors to its variant for a scheme that it does not already suit. Text for that scheme is
 * readable on every resulting color.
 */
export function variant(original: Survey, options: SurveyedOptions, scheme: Scheme): Tone {
  const { fills, cover } = original;
  const { backdrop, fullAt, limit, hueOf } = SCHEMES[scheme];
  const toLight = scheme === 'light';
  const oldBackdrop = original.background ?? [SCHEMES[original.scheme ?? scheme].backdrop, 0, 0];
  const [, farthest] = extent([0.01, ...fills.map((color) => distance(color, oldBackdrop))]);
  const [, richest] = extent([0, ...fills.map(([, chroma]) => chroma)]);
  const colored = fills.filter(([, chroma]) => chroma > richest / 4);
  const usualSaturation = mean(colored.map(saturation));
  const [nearestDusk = DUSK] = colored
    .map(([, , hue]) => hue)
    .sort((a, b) => hueDistance(a, DUSK) - hueDistance(b, DUSK));
  const usualHue = toLight ? meanHue(fills) : nearestDusk;
  const [ofFills, ofSky] = [fills, original.sky].map((colors) =>
    extent(colors.map(([lightness]) => lightness)),
  );

  // The factor by which mixing, `colorFuzz`, `shimmer` and `light` may later move a color toward the text's color.
  const swing =
    0.04 + (options.colorFuzz?.lightness ?? 0) + (options.shimmer ? options.shimmer.amount * 0.35 : 0);
  const stray = toLight ? 1 - swing : (1 + swing) * (options.light ? 1.3 : 1);

  /** The lightness farthest from the background that a color may have. */
  function farLightness(chroma: number, hue: number): number {
    const legible = lightnessFor(limit, (lightness) =>
      toRgb([lightness, chroma, hue]).map((channel) => channel * stray),
    );
    // An area of green or yellow looks best when it is light. Thin lines need all the contrast that is allowed.
    return toLight && !original.isThin
      ? Math.max(legible, 0.8 * ramp(150, 20, hueDistance(hue, 110)))
      : legible;
  }

  /** How much a color stands out, from 0 at the new background to 1 at `farLightness`. */
  function reachOf(color: Oklch, isSky: boolean): number {
    const [least, most] = isSky ? ofSky : ofFills;
    const height = most - least > 0.01 ? clamp((color[0] - least) / (most - least)) : 0.5;
    if (original.showsForm && isSky) return toLight ? mix(0.33, 0.06, height) : mix(0, 0.8, height ** 2);
    if (original.showsForm) return toLight ? mix(1, 0.08, height ** 1.4) : height;
    // Halftone takes the size of each dot from its lightness, so the lightnesses must differ.
    if (options.halftone) return mix(0.82, 1, toLight ? height : 1 - height);
    const away = distance(color, oldBackdrop);
    // A dark variant that fills its box needs some very dark colors. If it has an open area, the background provides
    // them.
    if (!toLight && !original.hasOpenArea) return clamp(away / farthest) ** (1.2 * Math.max(cover, 0.5));
    return clamp(away / Math.min(farthest, fullAt)) ** (isSky ? 1 : 0.6);
  }

  function background(): Oklch {
    // A background that shows through translucent triangles needs some chroma, or it would make them gray.
    const veiled = toLight ? 0 : 1 - cover;
    const chroma = toLight ? Math.min(richest / 5, 0.008) : richest * mix(0.15, 0.7, veiled);
    return [backdrop + 0.05 * veiled, chroma, hueOf(usualHue, backdrop)];
  }

  return (color, role) => {
    const [lightness, chroma, hue] = color;
    if (role === 'background') return background();
    if (role === 'light') return toLight ? [mix(lightness, 1, 0.8), chroma * 0.2, hue] : color;
    if (role === 'stroke' && chroma < 0.06) return [clamp(1.2 - lightness, 0.3, 0.95), chroma, hue];

    let reach = reachOf(color, role === 'sky');
    // In a light variant with `light`, the shadows use the dark end of the range, so the lit colors stay lighter.
    if (toLight && options.light)
      reach = role === 'shadow' ? 0.85 * cover ** 0.2 : cover * mix(0.28, 0.5, reach);
    // White and black have no hue, so they take the pattern's.
    const own = ramp(0.01, 0.04, chroma);
    const newHue = hueOf(
      own > 0.5 ? hue : usualHue,
      mix(backdrop, toLight ? 0.66 : 0.58, reach * Math.sqrt(cover)),
    );
    const most = Math.max(chroma * 1.6, richest * 0.75) * (role === 'shadow' ? 1.6 : 1);
    const vivid = Math.sqrt(mix(usualSaturation, saturation(color), own));
    // A translucent color must be stronger to have the same effect.
    const strongest = mix(backdrop, farLightness(most * vivid, newHue), role === 'sky' ? 1 : 1 / cover);
    const next = mix(backdrop, toLight ? Math.max(strongest, 0.45) : Math.min(strongest, 0.63), reach);
    return [next, vivid * Math.min(mostChroma(next, newHue), most), newHue];
  };
}
