// Every page has this file and `options.ts`. The rest of the folder is a part.
import { resolveRole, type ColorRole } from '../color-role.js';
import type { ReadColorInRole } from '../read-color.js';
import type { Rgba } from '../rgba.js';

/** What a `brand` and a `scheme` make of a look. */
export interface Recolor {
  /** The new color for one of the look's. */
  (color: Rgba, role: ColorRole): Rgba;
  /** Whether this is the look's twin for another scheme, whose text must read on all of it. */
  isTwin?: boolean;
  /** The least and the most luminance on which a twin's text reads. */
  luminances?: number[];
  /** Options that change along with the colors. */
  options?: object;
  /** What to multiply red, green and blue by in a shadow that would be this bright. */
  shadow?(ambient: number): number[];
}

/** A buffer of colors as `recolor` has them. */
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

/** A context in which every color that is read goes through `recolor`. */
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
