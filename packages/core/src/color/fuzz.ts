import { clamp } from '../mesh/noise.js';
import { fields, share, type Rule } from '../options/rules.js';
import { hslToRgb, rgbToHsl } from './convert.js';

/** How far each triangle strays from its color, in HSL. Each field runs from 0 to 1. */
export interface ColorFuzz {
  /** How far the hue may shift. At 1 it shifts by up to 54 degrees in either direction. */
  hue?: number;
  /** The fraction by which saturation may rise or fall. */
  saturation?: number;
  /** The fraction by which lightness may rise or fall. */
  lightness?: number;
  /** The fraction by which alpha may drop. */
  alpha?: number;
}

/** `false`, in a form that lets `options.colorFuzz?.hue` compile. */
export type NoFuzz = false & ColorFuzz;

export function colorFuzz(hue: number, saturation: number, lightness: number): Rule<Required<ColorFuzz>> {
  const resolve = fields({
    hue: share(hue),
    saturation: share(saturation),
    lightness: share(lightness),
    alpha: share(0),
  });
  return (value, option) =>
    resolve(value === false ? { hue: 0, saturation: 0, lightness: 0 } : value, option);
}

/** Fuzzes red, green, blue and alpha in place. Each byte of the key is one channel's random number. */
export function applyFuzz(
  color: Float64Array,
  fuzz: Required<ColorFuzz>,
  keys: Uint32Array,
  triangle: number,
): void {
  // Read here rather than passed in, because a browser boxes a 32-bit argument.
  const key = keys[triangle] | 0;
  rgbToHsl(color);
  color[0] = clamp(color[0] * (1 + ((key & 255) * (2 / 255) - 1) * fuzz.lightness));
  color[1] = clamp(color[1] * (1 + (((key >> 8) & 255) * (2 / 255) - 1) * fuzz.saturation));
  color[2] += (((key >> 16) & 255) * (2 / 255) - 1) * fuzz.hue * 0.15 * 360;
  color[3] *= 1 - (key >>> 24) * (1 / 255) * fuzz.alpha;
  hslToRgb(color);
}
