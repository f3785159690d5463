import type { Space } from './color-spaces.js';
import type { Rgba } from './rgba.js';

/** Three channels, alpha, and the weight of the third channel. */
const ROW = 5;

/**
 * A lookup table of colors, converted once, in which any weighted mean is a plain sum.
 * Channels are multiplied by alpha, and a gray's hue has no weight, so that neither a transparent
 * color nor a gray pulls a mix toward a hue of its own.
 */
export function colorTable(colors: readonly Rgba[], space: Space): Float64Array {
  const table = new Float64Array(colors.length * ROW);
  let lastHue: number | undefined;
  colors.forEach(([red, green, blue, opacity], index) => {
    const color = Float64Array.of(red, green, blue);
    space.fromRgb(color);
    // Never quite 0, so that a mix of nothing but clear or gray colors is still defined.
    const alpha = opacity / 255 || 1e-9;
    const gray = space.polar && Math.max(red, green, blue) - Math.min(red, green, blue) < 3;
    if (space.polar && !gray && opacity) {
      // Go the short way round from the color before.
      color[2] -= Math.round((color[2] - (lastHue ?? color[2])) / 360) * 360;
      lastHue = color[2];
    }
    const weight = gray ? alpha * 1e-6 : alpha;
    table.set([color[0] * alpha, color[1] * alpha, color[2] * weight, alpha, weight], index * ROW);
  });
  return table;
}

/** A running sum of table rows; after `finishMix` it holds red, green, blue and alpha (0 to 1). */
export const createMix = (): Float64Array => new Float64Array(ROW);

/** Adds the color at `position`, which may lie between two rows. */
export function addColor(mix: Float64Array, table: Float64Array, position: number, weight: number): void {
  const row = position | 0;
  const between = position - row;
  const from = row * ROW;
  const to = between ? from + ROW : from;
  const far = weight * between;
  const near = weight - far;
  // Written out, because engines do not unroll this loop and it runs for every triangle.
  mix[0] += table[from] * near + table[to] * far;
  mix[1] += table[from + 1] * near + table[to + 1] * far;
  mix[2] += table[from + 2] * near + table[to + 2] * far;
  mix[3] += table[from + 3] * near + table[to + 3] * far;
  mix[4] += table[from + 4] * near + table[to + 4] * far;
}

export function finishMix(mix: Float64Array, space: Space): void {
  mix[0] /= mix[3];
  mix[1] /= mix[3];
  mix[2] /= mix[4];
  space.toRgb(mix);
}
