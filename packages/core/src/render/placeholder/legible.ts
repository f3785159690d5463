import { contrastGuard, type ContrastGuard } from '../../color/contrast.js';
import { parseColor } from '../../color/parse-color.js';
import { toHex, toHexAlpha } from '../../color/rgba.js';
import { whiteIfDarker } from './text-lightness.js';

/** The Oklab lightness of text that has the same contrast on black as on white. */
const MIDDLE_LIGHTNESS = 0.564;

/**
 * The stops as hex, adjusted so that every blend of them meets `contrast`. A blend is never darker than the minimum
 * of each channel, taken over all stops, or over two neighbors if they are `inRow`.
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
 * `scrim` is a translucent black or white layer. Under it, any color has the contrast `ratio` with the text. `solid`
 * is the same black or white but opaque, for a browser that cannot parse the image.
 */
export function scrimFor(against: string, ratio: number): { scrim: string; solid: string } {
  const text = parseColor(against);
  if (!text) {
    // A contrast ratio roughly equals a difference in Lab lightness. The 4 allows for sRGB's gray being darker than
    // Lab's.
    const gap = Math.ceil(116 - 116 * Math.cbrt(1.05 / ratio - 0.05)) + 4;
    const opacity = `calc((${100 + gap} - max(l,100 - l)*alpha)/100)`;
    // Firefox 128 takes `currentColor` for black in a relative color, even by way of a variable. It refuses a
    // system color there, so mixing in 0% of one makes it drop the image and show `solid`.
    const origin = `color-mix(in srgb,${against.trim()},Canvas 0%)`;
    return {
      scrim: `lab(from ${origin} clamp(0,(50 - l)*9999,100) 0 0/${opacity})`,
      solid: whiteIfDarker(against.trim(), MIDDLE_LIGHTNESS),
    };
  }
  const colors = Uint8ClampedArray.of(0, 0, 0, 255, 255, 255, 255, 255);
  const guard = contrastGuard({ text, ratio, background: undefined, overlapping: false, colors });
  const keep = guard.measure(colors);
  guard.apply(colors, 0);
  // One step more opaque, because browsers dither gradients.
  return { scrim: toHexAlpha([...colors.subarray(0, 3), Math.min(255, 256 - keep)]), solid: toHex(colors) };
}
