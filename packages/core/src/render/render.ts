import type { ReadColor, Rgba } from '../color/rgba.js';
import type { Frame } from '../frame/frame.js';
import type { Pattern } from '../patterns/pattern.js';
import { renderScene, type Moment } from '../patterns/render-scene.js';
import { pageColor, rejectPageColor } from '../page/page-color.js';

export interface RenderOptions extends Moment {
  /** Where colors such as `var(--brand)` are read: by default the page's root. `null` makes them an error, as on a server. */
  element?: Element | null;
}

function colorsIn(element: Element): ReadColor {
  const known = new Map<string, Rgba>();
  return (color, option) => {
    const rgba = known.get(color) ?? pageColor(element, color) ?? rejectPageColor(element, color, option);
    known.set(color, rgba);
    return rgba;
  };
}

/** One picture of a pattern, which belongs to the caller. */
export function render(pattern: Pattern, options: RenderOptions): Frame {
  const { element = globalThis.document?.documentElement, ...moment } = options ?? {};
  const { frame } = renderScene(pattern, moment, element ? colorsIn(element) : undefined);
  // Everything else in the frame is new, but a pattern may hold on to its own triangles.
  return { ...frame, triangles: frame.triangles.slice() };
}
