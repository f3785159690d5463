import { palette, type Palette } from '../../color/palettes.js';
import type { RecolorOptions } from '../../color/recolor/options.js';
import type { LightOptions } from '../../effects/light-options.js';
import { builtInSchema, type BuiltInOptions } from '../../engine/built-in.js';
import { count } from '../../options/counts.js';
import { fields, number, optional, share, withDefault, type Rule } from '../../options/rules.js';
import type { Shape } from '../../shape/shape.js';

export interface ShapeOptions extends BuiltInOptions {
  /** About how many facets to cut, up to 20,000. The outline may need more. If unset, the number suits the shape. */
  count?: number;
  /** How far the shape bulges, from 0 (flat) to 1. */
  depth?: number;
  /** Replaces the source's colors, from shadow to highlight. */
  palette?: Palette;
  /** How far the shape leans toward the pointer, from 0 to 1. `true` is 0.6. */
  tilt?: boolean | number;
  /** Cuts the shape from a stone of this color, or of two that blend across it. 'random' takes a hue from the seed. It wins over `palette`. */
  brand?: RecolorOptions['brand'];
  /** Lifts the deepest shadows for a dark page, or deepens the palest highlights for a light one. 'auto' follows the element's text color. */
  scheme?: RecolorOptions['scheme'];
  /** Moves the light over the relief. By default it is at an `x` of -20%, a `y` of -35% and a `height` of 70%. */
  light?: BuiltInOptions['light'];
  /** Light runs across each facet, and glints on the edges that face it. A shape has it unless this is `false`. */
  sheen?: BuiltInOptions['sheen'];
}

const tilt: Rule<number> = (value, option) =>
  share(0)(typeof value === 'boolean' ? +value * 0.6 : value, option);

/** A light inside the view would leave the whole outer bevel in shadow, so by default it hangs beyond the top left. */
function outsideByDefault(light: unknown): unknown {
  if (Array.isArray(light)) return light.map(outsideByDefault);
  if (light !== true && light?.constructor !== Object) return light;
  const own = light === true ? {} : (light as LightOptions);
  return { ...own, x: own.x ?? '-20%', y: own.y ?? '-35%', height: own.height ?? '70%' };
}

const shapeFields = fields({
  ...builtInSchema,
  light: (value: unknown, option: string) => builtInSchema.light(outsideByDefault(value), option),
  sheen: withDefault(true, builtInSchema.sheen),
  count: optional(count(1, 1, 20_000)),
  depth: number(0.6, 0, 1),
  palette: optional(palette),
  tilt,
});

/** A pattern's own options hold its shape, which is no error when they are passed back in. */
export const resolveShapeOptions = (options?: ShapeOptions) => shapeFields({ ...options, shape: undefined });

export type ResolvedShape = ReturnType<typeof shapeFields> & { shape: Shape };
