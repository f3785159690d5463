import {
  fields,
  length,
  list,
  oneOf,
  optional,
  share,
  number,
  type Length,
  type Rule,
} from '../options/rules.js';
import { fromChroma, type Color } from './chroma.js';
import { palette, type Palette } from './palettes.js';
import { color } from './read-color.js';

export type ColoringMode =
  'axes' | 'lattice' | 'random' | 'single' | 'linearGradient' | 'radialGradient' | 'spots' | 'flow';

/** A place in the view, in pixels or percent. */
export interface Position {
  /** From the left. */
  x: Length;
  /** From the top. */
  y: Length;
}

/** A color along a gradient. Bare colors are spread evenly; an `id` is ignored. */
export type GradientStop =
  Color | readonly [location: number, color: Color] | { location: number; color: Color; id?: unknown };

export interface Spot extends Position {
  color: Color;
  /** How far this spot's color spreads; by default `spotIntensity`. */
  intensity?: number;
}

/** Each mode reads its own fields and takes from `palette` the colors that it is not given. */
export interface ColoringOptions {
  /** One of the modes that `coloring` describes. */
  mode?: ColoringMode;
  /** `axes`: the colors from left to right. */
  x?: Palette;
  /** `axes`: the colors from top to bottom. */
  y?: Palette;
  /** `axes`: the weight of the `y` colors, from 0 to 1. */
  bias?: number;
  /** `single`: the color. */
  color?: Color;
  /** Gradients: where they start. By default the top left, or the center for a radial one. */
  start?: Position;
  /** Gradients: where they end. By default the bottom right. */
  end?: Position;
  /** Gradients: the colors, with locations from 0 to 1, in any order. */
  stops?: readonly GradientStop[];
  /** `spots`: colored spots that blend by distance. */
  spots?: readonly Spot[];
  /** `spots`: how far a spot's color spreads. Low values give sharp regions. */
  spotIntensity?: number;
  /** `flow`: the size of a region of color. A percentage is of the longer side. */
  scale?: Length;
  /** `flow`: how much the regions bend and swirl, from 0 to 4. */
  warp?: number;
  /**
   * `flow`: how fast the colors move; 1 is a calm pace. Changing this makes the picture jump. For a smooth change,
   * use the player's `speed`.
   */
  speed?: number;
}

/** What a coloring function is told about a triangle. */
export interface TriangleInfo {
  /** The centroid, in pixels. With `tile` it is mirrored, so that it matches across the tile's edges. */
  x: number;
  y: number;
  /** The centroid, from 0 to 1 across the view. */
  u: number;
  v: number;
  /** The x, y pairs of the three corners. */
  vertices: [number, number][];
  index: number;
  /** Gives the next seeded number in [0, 1) for this triangle. */
  random: () => number;
}

/** Returns a triangle's color. */
export type ColoringFunction = (triangle: TriangleInfo) => Color;

export type Coloring = ColoringMode | ColoringOptions | ColoringFunction;

const position = optional(fields<Position>({ x: length(), y: length() }));

const placedStop = fields<{ location: number; color: string }>({ location: share(), color });

const stop: Rule<string | [number, string]> = (value, option) => {
  if (typeof fromChroma(value) !== 'object') return color(value, option);
  const placed = placedStop(
    Array.isArray(value)
      ? { location: value[0] as unknown, color: value[1] as unknown }
      : { ...(value as object), id: undefined },
    option,
  );
  return [placed.location, placed.color];
};

export type ResolvedSpot = Spot & { color: string };

const spotFields = fields<ResolvedSpot>({
  x: length(),
  y: length(),
  color,
  intensity: optional(number(undefined, 0)),
});

const coloringFields = fields({
  mode: oneOf<ColoringMode>(
    'axes',
    'lattice',
    'random',
    'single',
    'linearGradient',
    'radialGradient',
    'spots',
    'flow',
  ),
  x: optional(palette),
  y: optional(palette),
  bias: share(0.5),
  color: optional(color),
  start: position,
  end: position,
  stops: optional(list(stop)),
  spots: optional(list((value, option) => spotFields({ ...(value as object), id: undefined }, option))),
  spotIntensity: number(0.5, 0),
  scale: length(600, 1),
  warp: number(1, 0, 4),
  speed: number(0),
});

export type ResolvedColoring = ReturnType<typeof coloringFields>;

export const coloring =
  (fallback: ColoringMode): Rule<ResolvedColoring | ColoringFunction> =>
  (value, option) => {
    if (typeof value === 'function') return value as ColoringFunction;
    const given = (typeof value === 'object' ? value : { mode: value }) as ColoringOptions | null;
    return coloringFields(Array.isArray(given) ? given : { ...given, mode: given?.mode ?? fallback }, option);
  };
