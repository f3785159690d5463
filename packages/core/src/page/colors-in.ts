import type { ReadColor, Rgba } from '../color/rgba.js';
import { pageColor, rejectPageColor } from './page-color.js';

/** Reads each color once in an element: by default the page's root. With `null` or no page, there is no reader. */
export function colorsIn(
  element: Element | null = globalThis.document?.documentElement,
): ReadColor | undefined {
  if (!element) return undefined;
  const known = new Map<string, Rgba>();
  return (color, option) => {
    const rgba = known.get(color) ?? pageColor(element, color) ?? rejectPageColor(element, color, option);
    known.set(color, rgba);
    return rgba;
  };
}
