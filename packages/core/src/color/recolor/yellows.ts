// Saved options depend on every constant in this file: changing one changes users' pictures.
import { clamp } from '../../mesh/noise.js';
import { hueDistance, type Oklch } from '../oklch.js';
import { mix, ramp, turn, type Role } from './tone.js';

/** When darkened, a hue below this one shifts toward orange, and a hue above it shifts toward green. */
const WATERSHED = 114;

interface Surroundings {
  brand: Oklch;
  role: Role;
  /** The color's position in the palette, from -1 at the dark end to 1 at the light end. */
  place: number;
  /** The lightness of the pattern's lightest color. */
  lightest: number;
  isDark: boolean;
  isThin: boolean;
  hasOpenArea: boolean;
}

/**
 * Amber, yellow and lime exist only as light colors: when darker, they are brown or olive. So with such a brand,
 * colors of medium lightness move up to the brand's lightness or down to charcoal. With any other brand, this
 * returns `colorAt(lightness)`.
 */
export function yellowed(
  colorAt: (lightness: number, hue?: number) => Oklch,
  lightness: number,
  { brand, role, place, lightest, isDark, isThin, hasOpenArea }: Surroundings,
): Oklch {
  const [own, chroma, hue] = brand;
  // A brand that is itself brown or olive is left as it is.
  const share = ramp(58, 34, hueDistance(hue, 98)) * ramp(0.02, 0.08, chroma) * ramp(0.56, 0.72, own);
  if (!share || role === 'light') return colorAt(lightness);
  const isWarm = turn(WATERSHED, hue) < 0;
  const peak = Math.min(own, 0.92);
  // From 0 at the background of a dark pattern to 1 at its lightest color. Any color that is light enough also counts
  // as 1.
  const height = clamp((lightness - 0.2) / (clamp(lightest, 0.45, 0.66) - 0.2));

  // With no open area, light text may be anywhere and must stay readable, so only the palette's light end becomes
  // gold.
  const gold = hasOpenArea ? 1 : ramp(-0.7, 0.5, place);

  let next = lightness;
  if (!isDark) {
    next = 1 - (1 - lightness) * clamp((1 - peak) / 0.36, isThin ? 0.75 : 0.45);
  } else if (role !== 'background') {
    const rise =
      hasOpenArea && role !== 'sky' ? ramp(0.55, 0.95, height) : gold * ramp(0.65, 0.76, lightness);
    const sunk = isWarm ? lightness * mix(0.7, 1, gold * ramp(0.6, 1, height)) : lightness;
    next = mix(sunk, Math.max(lightness, peak + 0.04 * (place - 0.5)), rise);
  }
  const kept = isDark && isWarm ? mix(0.08, 1, gold * ramp(0.32, hasOpenArea ? 0.54 : 0.48, next)) : 1;

  // Shift a pale amber toward yellow, or it would be peach.
  const lean = isWarm
    ? clamp(
        (next - peak) * (isDark && next < peak ? 45 : 120),
        -clamp(turn(58, hue), 0, 26),
        Math.max(0, turn(hue, 98)),
      )
    : clamp((peak - next) * 40, 0, 12);
  const [newLightness, newChroma, newHue] = colorAt(mix(lightness, next, share), hue + lean * share);
  return [newLightness, newChroma * mix(1, kept * (isWarm && role === 'fill' ? 1.25 : 1), share), newHue];
}
