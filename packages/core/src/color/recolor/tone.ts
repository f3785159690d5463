import { clamp, smoothstep } from '../../mesh/noise.js';
import type { ColorRole } from '../color-role.js';
import { mostChroma, toOklch, toRgb, type Oklch } from '../oklch.js';
import { luminance, type Rgba } from '../rgba.js';

/** A color's role, or 'shadow' for a fill on the side that `light` does not reach. */
export type Role = Exclude<ColorRole, 'image'> | 'shadow';

export type Scheme = 'light' | 'dark';

/** Maps one of a pattern's colors to its replacement. */
export type Tone = (color: Oklch, role: Role) => Oklch;

export function toGray(color: Rgba): Rgba {
  const gray = Math.round(toRgb([toOklch(color)[0], 0, 0])[1]);
  return [gray, gray, gray, color[3]];
}

/** Finds by bisection the lightness at which `colorAt` has the `wanted` luminance. */
export function lightnessFor(wanted: number, colorAt: (lightness: number) => readonly number[]): number {
  let lightness = 0;
  for (let step = 0.5; step > 1e-3; step /= 2) {
    if (luminance(colorAt(lightness + step)) <= wanted) lightness += step;
  }
  return lightness;
}

/** A color's chroma as a fraction of the highest that sRGB has at its lightness and hue. */
export const saturation = ([lightness, chroma, hue]: Oklch): number =>
  chroma < 0.002 ? 0 : clamp(chroma / mostChroma(lightness, hue));

/** The signed angle in degrees from one hue to another, along the shorter arc. */
export const turn = (from: number, to: number): number => ((((to - from) % 360) + 540) % 360) - 180;

/** The mean of the hues, each weighted by its chroma. */
export function meanHue(colors: readonly Oklch[]): number {
  const sum = (axis: (angle: number) => number) =>
    colors.reduce((total, [, chroma, hue]) => total + chroma * axis((hue * Math.PI) / 180), 0);
  return (Math.atan2(sum(Math.sin), sum(Math.cos)) * 180) / Math.PI;
}

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** Eases from 0 to 1 as a value goes from `start` to `end`. */
export const ramp = (start: number, end: number, value: number): number =>
  smoothstep(clamp((value - start) / (end - start)));

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/** The minimum and the maximum. There may be too many values to spread into `Math.min`. */
export const extent = (values: readonly number[]): [number, number] => [
  values.reduce((least, value) => Math.min(least, value), Infinity),
  values.reduce((most, value) => Math.max(most, value), -Infinity),
];
