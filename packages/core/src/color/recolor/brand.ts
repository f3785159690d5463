// Saved options depend on every constant in this file: changing one changes users' pictures.
import { clamp, random } from '../../mesh/noise.js';
import { fullness, hueDistance, mostChroma, SHADE, toRgb, type Oklch } from '../oklch.js';
import { luminance } from '../rgba.js';
import { extent, lightnessFor, mean, meanHue, mix, ramp, saturation, turn, type Tone } from './tone.js';
import type { Survey } from './survey.js';
import { yellowed } from './yellows.js';

/** Lights lean toward this yellow, as shadows do toward `SHADE`. */
const SUN = 108;

/** Returns each color's place in a look, from -1 at its dark end to 1 at its light end, by hue as far as the hues differ. */
function placer(colors: readonly Oklch[]): (color: Oklch) => number {
  const middle = meanHue(colors);
  const level = mean(colors.map(([lightness]) => lightness));
  const offset = ([, chroma, hue]: Oklch) => turn(middle, hue) * ramp(0, 0.04, chroma);
  const rising = Math.sign(mean(colors.map((color) => (color[0] - level) * offset(color)))) || 1;
  const position = (color: Oklch) => rising * offset(color) + color[0] * 100;
  const [least, most] = colors.length ? extent(colors.map(position)) : [0, 100];
  return (color) => clamp((position(color) - (least + most) / 2) / Math.max((most - least) / 2, 15), -1);
}

/** One color, with its hue fanned out by place, for a color that is `seen` at that lightness. */
function fan([lightness, chroma, hue]: Oklch, place: number, seen: number): Oklch {
  const toSun = hue > SUN && hue < SHADE ? -1 : 1;
  // While it is dark, a red that leaned toward yellow would be rust, and a green olive.
  const leeway = mix(ramp(0.5, 0.75, seen), 1, ramp(80, 120, hueDistance(hue, SUN)));
  // Pale colors lean less, or a pink would be salmon. A teal, which would be mint, not at all.
  const kept = mix(0.5, 1, ramp(50, 20, hueDistance(hue, 190))) * ramp(0.6, 0.85, seen);
  const toLight = leeway * (1 - kept) * Math.min(26, hueDistance(hue, SUN) * 0.25);
  const toShade = Math.min(26, hueDistance(hue, SHADE) + 4, 4 + hueDistance(hue, SUN) * 0.24);
  return [lightness, chroma, hue + toSun * place * (place > 0 ? toLight : toShade)];
}

/** From one color to the other by place: the short way round, unless that runs through yellow. */
function between(dark: Oklch, light: Oklch, place: number): Oklch {
  // A gray has no hue to run from.
  const from = dark[1] < 0.03 ? light[2] : dark[2];
  const short = light[1] < 0.03 ? 0 : turn(from, light[2]);
  const toYellow = turn(from, 100) * Math.sign(short);
  const way = toYellow > 25 && Math.abs(short) - toYellow > 25 ? short - Math.sign(short) * 360 : short;
  const share = ramp(-0.85, 0.85, place);
  return [mix(dark[0], light[0], share), mix(dark[1], light[1], share), from + way * share];
}

/** Another hue has another luminance at the same lightness. This keeps whichever of the two is better for text. */
function keepLegible(before: Oklch, colorAt: (lightness: number) => Oklch, isDark: boolean): number {
  const [lightness] = before;
  const wanted = luminance(toRgb(before));
  const matched = lightnessFor(wanted, (tried) => toRgb(colorAt(tried)));
  // Past a luminance of 0.2, light text did not read on it anyway.
  return isDark
    ? mix(Math.min(lightness, matched), lightness, ramp(0.18, 0.24, wanted))
    : Math.max(lightness, matched);
}

/** A vivid color of any hue, at about the lightness where that hue is at its best. */
export function randomBrand(seed: number): Oklch {
  const hue = random(seed, 7) * 360;
  const lightness = mix(0.6, 0.86, ramp(90, 10, hueDistance(hue, SUN)));
  return [lightness, Math.min(0.19, mostChroma(lightness, hue)), hue];
}

/** A number from -`vary` to `vary`. It is seldom near 0, or half of all seeds would look alike. */
const variation = (seed: number, vary: number, stream: number) =>
  Math.sin((random(seed, stream) - 0.5) * Math.PI) * vary;

/** The degrees by which `vary` turns every hue of a brand. The range of yellows is narrow, so they turn less. */
export const hueVariation = (brandHue: number, seed: number, vary: number): number =>
  variation(seed, vary, 0) * mix(10, 20, ramp(10, 70, hueDistance(brandHue, 100)));

interface Wishes {
  isDark: boolean;
  vary: number;
  seed: number;
}

/** A look in the hues of one color or two. Its `fills` are those that it has in its scheme. */
export function branded(brand: readonly Oklch[], look: Survey, { isDark, vary, seed }: Wishes): Tone {
  const { fills: colors, cover, isThin } = look;
  // Text stands in a landscape's sky.
  const leavesRoom = look.leavesRoom || look.sky.length > 0;
  const luck = (stream: number) => variation(seed, vary, stream);
  const [dark, light] = [...brand].sort((a, b) => a[0] - b[0]);
  const placeOf = placer(colors);
  const [, richest] = extent(colors.map(saturation));
  const [darkest, lightest] = extent(colors.map(([lightness]) => lightness));

  /** Gives more of the picture to one end: in a light or a dark look, the one that its text reads best on. */
  function balanced([lightness, chroma, hue]: Oklch): Oklch {
    const [near, far] = isDark ? [darkest, lightest] : [lightest, darkest];
    const share = (lightness - near) / (far - near);
    const power = 3 ** (look.scheme ? vary * random(seed, 3) : luck(3));
    return [share > 0 && share < 1 ? mix(near, far, share ** power) : lightness, chroma, hue];
  }

  return (color, role) => {
    const place = clamp(placeOf(color) * (1 + 0.5 * luck(2)) + 0.7 * luck(1), -1);
    const [ownLightness, ownChroma, ownHue] = light
      ? between(dark, light, place)
      : fan(dark, place, isDark ? mix(0.2, color[0], cover) : color[0]);
    const hue = ownHue + hueVariation(dark[2], seed, vary);
    // A gray look takes the brand in full, and a muted one more of it than it had.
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
      leavesRoom,
    });
  };
}
