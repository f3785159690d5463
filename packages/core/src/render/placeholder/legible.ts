import { contrastGuard, type ContrastGuard } from '../../color/contrast.js';
import { parseColor } from '../../color/parse-color.js';
import { toHex, toHexAlpha } from '../../color/rgba.js';
import { whiteIfDarker } from './text-lightness.js';

/** The Oklab lightness of text that has the same contrast on black as on white. */
const MIDDLE_LIGHTNESS = 0.564;

/**
 * Stops as hex, such that every blend of them passes. No blend is darker than the least of each channel:
 * of all the stops, or of two neighbors if they are `inRow`.
 */
export function guardedStops(stops: number[][], guard?: ContrastGuard, inRow?: boolean): string[] {
  const bytes = Uint8ClampedArray.from(stops.flat());
  const darkest = () =>
    inRow
      ? bytes.map((byte, i) => Math.min(byte, bytes[i - 4] ?? byte))
      : bytes.slice(0, 4).map((_, i) => Math.min(...bytes.filter((_, j) => j % 4 === i)));
  if (guard) {
    guard.apply(bytes);
    for (let keep = guard.measure(darkest()); keep < 255; keep = guard.measure(darkest()))
      guard.apply(bytes, keep);
  }
  return stops.map((_, index) => toHexAlpha(bytes, index * 4));
}

/**
 * A translucent black or white `veil`, under which any color has the ratio with the text, and that
 * black or white as a `solid` color, for a browser that cannot read the veil.
 */
export function veilFor(against: string, ratio: number): { veil: string; solid: string } {
  const text = parseColor(against);
  if (!text) {
    // A ratio is close to a difference in Lab lightness. The 4 allows for sRGB's gray being darker than Lab's.
    const gap = Math.ceil(116 - 116 * Math.cbrt(1.05 / ratio - 0.05)) + 4;
    const opacity = `calc((${100 + gap} - max(l,100 - l)*alpha)/100)`;
    // Firefox 128 takes `currentColor` for black in a relative color, even by way of a variable. It refuses a
    // system color there, so mixing in 0% of one makes it drop the image and show `solid`.
    const origin = `color-mix(in srgb,${against.trim()},Canvas 0%)`;
    return {
      veil: `lab(from ${origin} clamp(0,(50 - l)*9999,100) 0 0/${opacity})`,
      solid: whiteIfDarker(against.trim(), MIDDLE_LIGHTNESS),
    };
  }
  const colors = Uint8ClampedArray.of(0, 0, 0, 255, 255, 255, 255, 255);
  const guard = contrastGuard({ text, ratio, background: undefined, overlapping: false, colors });
  const keep = guard.measure(colors);
  guard.apply(colors, 0);
  // One more step, as browsers dither a gradient.
  return { veil: toHexAlpha([...colors.subarray(0, 3), Math.min(255, 256 - keep)]), solid: toHex(colors) };
}
