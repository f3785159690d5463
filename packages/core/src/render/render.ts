import type { Rgba } from '../color/rgba.js';
import type { Frame } from '../frame/frame.js';
import type { Pattern } from '../engine/pattern.js';
import { renderScene, type Moment } from '../engine/render-scene.js';
import { colorsIn } from '../page/colors-in.js';

export interface RenderOptions extends Moment {
  /** Where colors such as `var(--brand)` are read: by default the page's root. `null` makes them an error, as on a server. */
  element?: Element | null;
}

/** Computes one frame of a pattern. The frame's arrays are new, so you can keep or change them. */
export const render = (pattern: Pattern, options: RenderOptions): Frame =>
  renderAndRecord(pattern, options, new Map());

/** `render`, which adds each color that it reads from the page to `read`, with nothing for one that the page lacks. */
export function renderAndRecord(
  pattern: Pattern,
  options: RenderOptions,
  read: Map<string, Rgba | undefined>,
): Frame {
  const { element, ...moment } = options ?? {};
  const { frame } = renderScene(pattern, moment, { readColor: colorsIn(element, read) });
  // Everything else in the frame is new, but a pattern may hold on to its own triangles.
  return { ...frame, triangles: frame.triangles.slice() };
}
