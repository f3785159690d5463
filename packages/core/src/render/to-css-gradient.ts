import { parseColor } from '../color/parse-color.js';
import { toHexAlpha } from '../color/rgba.js';
import type { Size } from '../mesh/mesh.js';
import type { PatternOptions } from '../patterns/pattern-options.js';
import type { Pattern } from '../patterns/pattern.js';
import { renderScene } from '../patterns/render-scene.js';
import { fitGradient } from './gradient.js';

const MAX_LENGTH = 800;

/** For a color that has passed validation, so that one which is not parsed is inert. */
function spell(color: string): string {
  const rgba = parseColor(color);
  return rgba ? toHexAlpha(rgba) : color;
}

/** The first color is repeated, because older browsers need two. */
const diagonal = (stops: string[]) => `linear-gradient(to bottom right,${stops[0]} 0,${stops.join()})`;

/**
 * A value for CSS `background-image`, under 1 kB, with the pattern's colors and none of its triangles:
 * what to show until a script can draw. It obeys `contrast`. Colors such as `var(--brand)` go into it
 * as written, unless `contrast` is set: that cannot be checked without the page, so the result is 'none'.
 */
export function toCssGradient(pattern: Pattern, size: Size = { width: 1280, height: 720 }): string {
  const given: PatternOptions & { palette?: unknown } = pattern?.options ?? {};
  const unknown = new Set<string>();
  let unchecked = false;
  try {
    // A `null` seed would give a server and its client different gradients.
    const scene = renderScene(
      { ...pattern, options: { ...given, seed: given.seed ?? undefined } },
      size,
      (color, option) => {
        unchecked = !!given.contrast;
        if (!/^(background|stroke|light|contrast)/.test(option)) unknown.add(color);
        return [255, 255, 255, 255];
      },
    );
    const { colors, fill } = scene.frame;
    const percent = Math.round(
      colors.reduce((sum, byte, i) => sum + (i % 4 === 3 ? byte : 0), 0) / colors.length / 0.6375,
    );
    const { palette } = given;
    const stops = (
      Array.isArray(palette) && palette.some((color: string) => unknown.has(color))
        ? (palette as string[])
        : [...unknown]
    )
      .map((color) => (percent < 100 ? `color-mix(in srgb,${spell(color)} ${percent}%,#0000)` : spell(color)))
      .filter((_, index, all) => index % Math.ceil(all.length / 6) === 0);
    const css = [
      fill && colors.length && (stops.length ? diagonal(stops) : fitGradient(scene)),
      given.background && diagonal([spell(given.background)]),
    ]
      .filter(Boolean)
      .join();
    if (css && css.length < MAX_LENGTH && !unchecked) return css;
  } catch (error) {
    if (!unchecked) throw error;
  }
  return 'none';
}
