// This file and `options.ts` are in every bundle. The rest of the folder loads on demand.
import { resolveRole, type ColorRole } from '../color-role.js';
import type { ReadColorInRole } from '../read-color.js';
import type { Rgba } from '../rgba.js';

/** The color mapping that `brand` and `scheme` apply to a pattern. */
export interface Recolor {
  /** Returns the replacement for one of the pattern's colors. */
  (color: Rgba, role: ColorRole): Rgba;
  /** Whether `scheme` made a light or dark variant. Text for that scheme must be readable on all of a variant. */
  isVariant?: boolean;
  /** The lowest and highest luminance on which a variant's text is readable. */
  luminances?: number[];
  /** Options that change along with the colors. */
  options?: object;
  /** The factors for red, green and blue in a shadow, given the `ambient` brightness of that shadow. */
  shadow?(ambient: number): number[];
}

/**
 * Applies `recolor` to each color in an RGBA buffer, and returns a copy. With no `recolor`, it returns the buffer.
 */
export function recolorEach(
  colors: Uint8ClampedArray,
  role: ColorRole,
  recolor?: Recolor,
): Uint8ClampedArray {
  if (!recolor) return colors;
  const result = colors.slice();
  for (let i = 0; i < colors.length; i += 4)
    result.set(recolor([colors[i], colors[i + 1], colors[i + 2], colors[i + 3]], role), i);
  return result;
}

/** Returns a context whose `readColor` applies `recolor` to every color. */
export const withRecolor = <Context extends { options: object; readColor: ReadColorInRole }>(
  context: Context,
  recolor?: Recolor,
): Context =>
  recolor
    ? {
        ...context,
        recolor,
        options: { ...context.options, ...recolor.options },
        readColor: (color, option, role) =>
          recolor(context.readColor(color, option, role), resolveRole(option, role)),
      }
    : context;
