// Saved options depend on every constant in this file: changing one changes users' pictures.
import { clamp, random } from '../../mesh/noise.js';
import { fullness, hueDistance, mostChroma, SHADE, toRgb, type Oklch } from '../oklch.js';
import { luminance } from '../rgba.js';
import { extent, lightnessFor, mean, meanHue, mix, ramp, saturation, turn, type Tone } from './tone.js';
import type { Survey } from './survey.js';
import { yellowed } from './yellows.js';

/** The hue of sunlight. Light colors shift toward this yellow, as dark ones shift toward `SHADE`. */
const SUN = 108;

/**
 * Returns a function that gives a color's position in a palette, from -1 at the dark end to 1 at the light end. Hue
 * counts as well as lightness, to the extent that the palette's hues differ.
 */
function placer(colors: readonly Oklch[]): (color: Oklch) => number {
  const middle = meanHue(colors);
  const level = mean(colors.map(([lightness]) => lightness));
  const offset = ([, chroma, hue]: Oklch) => turn(middle, hue) * ramp(0, 0.04, chroma);
  const rising = Math.sign(mean(colors.map((color) => (color[0] - level) * offset(color)))) || 1;
  const position = (color: Oklch) => rising * offset(color) + color[0] * 100;
  const [least, most] = colors.length ? extent(colors.map(position)) : [0, 100];
  return (color) => clamp((position(color) - (least + most) / 2) / Math.max((most - least) / 2, 15), -1);
}

/**
 * Spreads the hue of a single brand color by `place`, its position in the palette. `seen` is the lightness at which
 * the result will appear on screen.
 */
function fan([lightness, chroma, hue]: Oklch, place: number, seen: number): Oklch {
  const toSun = hue > SUN && hue < SHADE ? -1 : 1;
  // A dark color must not shift toward yellow: red would become rust, and green would become olive.
  const leeway = mix(ramp(0.5, 0.75, seen), 1, ramp(80, 120, hueDistance(hue, SUN)));
  // Pale colors shift less, or pink would become salmon. Pale teal does not shift, because it would become mint.
  const kept = mix(0.5, 1, ramp(50, 20, hueDistance(hue, 190))) * ramp(0.6, 0.85, seen);
  const toLight = leeway * (1 - kept) * Math.min(26, hueDistance(hue, SUN) * 0.25);
  const toShade = Math.min(26, hueDistance(hue, SHADE) + 4, 4 + hueDistance(hue, SUN) * 0.24);
  return [lightness, chroma, hue + toSun * place * (place > 0 ? toLight : toShade)];
}

/**
 * Interpolates between two brand colors by `place`. The hue takes the shorter arc of the color wheel, unless that
 * arc passes through yellow.
 */
function between(dark: Oklch, light: Oklch, place: number): Oklch {
  // A gray has no hue, so it takes that of the other color.
  const from = dark[1] < 0.03 ? light[2] : dark[2];
  const short = light[1] < 0.03 ? 0 : turn(from, light[2]);
  const toYellow = turn(from, 100) * Math.sign(short);
  const way = toYellow > 25 && Math.abs(short) - toYellow > 25 ? short - Math.sign(short) * 360 : short;
  const share = ramp(-0.85, 0.85, place);
  return [mix(dark[0], light[0], share), mix(dark[1], light[1], share), from + way * share];
}

/**
 * At the same lightness, a new hue has a different luminance. Returns either the old lightness or the one that
 * restores the old luminance, whichever gives text more contrast.
 */
function keepLegible(before: Oklch, colorAt: (lightness: number) => Oklch, isDark: boolean): number {
  const [lightness] = before;
  const wanted = luminance(toRgb(before));
  const matched = lightnessFor(wanted, (tried) => toRgb(colorAt(tried)));
  // Above a luminance of about 0.2, light text was not readable on the original color either, so it keeps its
  // lightness.
  return isDark
    ? mix(Math.min(lightness, matched), lightness, ramp(0.18, 0.24, wanted))
    : Math.max(lightness, matched);
}

/** A vivid color with a hue chosen by the seed, at about the lightness where that hue looks best. */
export function randomBrand(seed: number): Oklch {
  const hue = random(seed, 7) * 360;
  const lightness = mix(0.6, 0.86, ramp(90, 10, hueDistance(hue, SUN)));
  return [lightness, Math.min(0.19, mostChroma(lightness, hue)), hue];
}

/** A seeded number from -`vary` to `vary`. It is rarely near 0, or half of all seeds would look alike. */
const variation = (seed: number, vary: number, stream: number) =>
  Math.sin((random(seed, stream) - 0.5) * Math.PI) * vary;

/** The degrees by which `vary` turns every hue of a brand. The range of yellows is narrow, so they turn less. */
export const hueVariation = (brandHue: number, seed: number, vary: number): number =>
  variation(seed, vary, 0) * mix(10, 20, ramp(10, 70, hueDistance(brandHue, 100)));

interface BrandSettings {
  isDark: boolean;
  vary: number;
  seed: number;
}

/**
 * Maps a pattern's colors to the hues of one or two brand colors. `original.fills` must already be adapted to the
 * scheme.
 */
export function branded(
  brand: readonly Oklch[],
  original: Survey,
  { isDark, vary, seed }: BrandSettings,
): Tone {
  const { fills: colors, cover, isThin } = original;
  // A landscape's sky is where text goes, so it counts as an open area.
  const hasOpenArea = original.hasOpenArea || original.sky.length > 0;
  const varied = (stream: number) => variation(seed, vary, stream);
  const [dark, light] = [...brand].sort((a, b) => a[0] - b[0]);
  const placeOf = placer(colors);
  const [, richest] = extent(colors.map(saturation));
  const [darkest, lightest] = extent(colors.map(([lightness]) => lightness));

  /**
   * Applies `vary` to lightness, by moving colors toward one end of the palette. In a light or dark pattern, that is
   * always the end on which its text is most readable.
   */
  function balanced([lightness, chroma, hue]: Oklch): Oklch {
    const [near, far] = isDark ? [darkest, lightest] : [lightest, darkest];
    const share = (lightness - near) / (far - near);
    const power = 3 ** (original.scheme ? vary * random(seed, 3) : varied(3));
    return [share > 0 && share < 1 ? mix(near, far, share ** power) : lightness, chroma, hue];
  }

  return (color, role) => {
    const place = clamp(placeOf(color) * (1 + 0.5 * varied(2)) + 0.7 * varied(1), -1);
    const [ownLightness, ownChroma, ownHue] = light
      ? between(dark, light, place)
      : fan(dark, place, isDark ? mix(0.2, color[0], cover) : color[0]);
    const hue = ownHue + hueVariation(dark[2], seed, vary);
    // A gray pattern gets the brand's full saturation, and a muted pattern gets more saturation than it had.
    const isGray = richest < 0.1 && role !== 'light';
    const vivid = isGray ? 0.9 : clamp(saturation(color) / clamp(richest / 0.6, 0.01));
    const most = Math.max(color[1] * 1.5, role === 'background' ? 0.01 : isGray ? 0.2 : 0.13);

    const colorAt = (lightness: number, at = hue): Oklch => [
      lightness,
      vivid *
        Math.min(
          mostChroma(lightness, at),
          most,
          (1.25 * ownChroma * fullness(lightness)) / fullness(ownLightness),
        ),
      at,
    ];
    const lightness = keepLegible(role === 'fill' ? balanced(color) : color, colorAt, isDark);
    return yellowed(colorAt, lightness, {
      brand: [ownLightness, ownChroma, hue],
      role,
      place,
      lightest,
      isDark,
      isThin,
      hasOpenArea,
    });
  };
}
