import { clamp, smoothstep } from '../mesh/noise.js';
import { colorSpaces } from './color-spaces.js';
import { CONES_TO_LINEAR, fromPolar, OKLAB_TO_CONES, transform } from './convert.js';
import { toHex, type Rgba } from './rgba.js';

/** Lightness from 0 to 1, chroma from 0 to about 0.32, and hue in degrees. */
export type Oklch = readonly [lightness: number, chroma: number, hue: number];

/** The hue comes back between 0 and 360. */
export function toOklch([red, green, blue]: Rgba): Oklch {
  const color = Float64Array.of(red, green, blue);
  colorSpaces.oklch.fromRgb(color);
  return [color[0], color[1], (color[2] + 360) % 360];
}

function inGamut(oklch: Oklch): boolean {
  const color = Float64Array.from(oklch);
  fromPolar(color);
  transform(color, OKLAB_TO_CONES);
  color.set(color.map((root) => root ** 3));
  transform(color, CONES_TO_LINEAR);
  return color.every((light) => light > -1e-4 && light < 1 + 1e-4);
}

/** The most chroma that sRGB has at a lightness and hue, by bisection. */
export function mostChroma(lightness: number, hue: number): number {
  let chroma = 0;
  for (let step = 0.2; step > 1e-4; step /= 2) {
    if (inGamut([lightness, chroma + step, hue])) chroma += step;
  }
  return chroma;
}

/** A color that sRGB does not have gives up chroma, where clipping would shift its lightness and hue. */
export function oklchToHex([lightness, chroma, hue]: Oklch): string {
  const color = Float64Array.of(lightness, Math.min(chroma, mostChroma(lightness, hue)), hue);
  colorSpaces.oklch.toRgb(color);
  return toHex(Uint8ClampedArray.from(color));
}

/** The degrees between two hues, the short way round. */
export const hueDistance = (a: number, b: number): number => Math.abs(((a - b + 900) % 360) - 180);

/** 1 at yellow, easing to 0 at red and at green. These hues turn to olive or brown unless they are light. */
export const yellowness = (hue: number): number => smoothstep(clamp(1 - hueDistance(hue, 95) / 70));
