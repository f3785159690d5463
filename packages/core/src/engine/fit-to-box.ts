// Saved pictures depend on every constant in this file.
import type { ResolvedColoring } from '../color/coloring-options.js';
import { autoScale, HERO, type AutoScale } from '../mesh/auto-scale.js';
import type { Size } from '../mesh/mesh.js';
import { toPixels, type Length } from '../options/rules.js';
import { dissolve } from '../effects/dissolve-options.js';
import { toRadius } from '../effects/places.js';

/** The options that more than one pattern has, and that a box of another size or shape would spoil. */
interface Shared {
  strokeWidth: number;
  gap: number;
  dissolve: unknown;
  reveal: false | { invert: boolean; radius: Length; feather: Length };
  coloring?: Partial<ResolvedColoring>;
}

/** Facets that are large for their box are lost to a hole sooner, so the hole shrinks. Its soft edge stays as wide. */
function narrowHole({ reveal }: Shared, { smallness }: AutoScale, box: Size) {
  if (!reveal || !reveal.invert || !smallness) return reveal;
  const radius = toRadius(reveal.radius, box);
  const empty = Math.max(0, radius - toRadius(reveal.feather, box));
  return { ...reveal, radius: radius - empty * 0.5 * smallness ** 1.5 };
}

/** A facet that reaches the end of a dissolve is gone, so where facets are large for their box, it ends later. */
function lengthenDissolve(options: Shared, { thinness }: AutoScale) {
  const given = dissolve.rule(options.dissolve, 'dissolve');
  if (!given) return given;
  const added = (1 - given.end) * 0.65 * thinness;
  return { ...given, start: given.start + added * 0.4, end: given.end + added };
}

/**
 * The bands of a linear gradient are square to its line, so in a strip a slight slant would turn them
 * upright. This moves its end to where they are those of the hero, stretched over the box.
 */
function stretchGradient({ coloring }: Shared, box: Size) {
  if (coloring?.mode !== 'linearGradient') return coloring;
  const { start = { x: 0, y: 0 }, end = { x: '100%', y: '100%' } } = coloring;
  const isShare = (length: Length) => typeof length === 'string' || !length;
  if (![start.x, start.y, end.x, end.y].every(isShare)) return coloring;
  const across = toPixels(end.x, HERO.width) - toPixels(start.x, HERO.width);
  const down = toPixels(end.y, HERO.height) - toPixels(start.y, HERO.height);
  // Stretching a side divides the slope along it.
  const slopeX = (across * HERO.width) / box.width;
  const slopeY = (down * HERO.height) / box.height;
  const reach = (across ** 2 + down ** 2) / (slopeX ** 2 + slopeY ** 2 || 1);
  const x = toPixels(start.x, box.width) + slopeX * reach;
  const y = toPixels(start.y, box.height) + slopeY * reach;
  return { ...coloring, end: { x, y } };
}

/** What `scale: 'auto'` makes of a pattern in a view: its options, and its scale. `resize` is the pattern's trait. */
export function fitToBox<Options extends Shared>(
  options: Options,
  view: Size,
  resize?: (options: Options, auto: AutoScale) => object,
): [Options, number] {
  const auto = autoScale(view);
  const { scale, line } = auto;
  const box = { width: view.width / scale, height: view.height / scale };
  const fitted = {
    ...options,
    strokeWidth: line(options.strokeWidth),
    gap: options.gap && line(options.gap),
    reveal: narrowHole(options, auto, box),
    dissolve: lengthenDissolve(options, auto),
    coloring: stretchGradient(options, box),
    ...resize?.(options, auto),
  };
  return [fitted, scale];
}
