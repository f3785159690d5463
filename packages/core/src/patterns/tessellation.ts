import type { Color } from '../color/chroma.js';
import { hslToRgb, rgbToHsl } from '../color/convert.js';
import { color } from '../color/read-color.js';
import { equilateralGrid } from '../mesh/equilateral-grid.js';
import { looped } from '../mesh/looped.js';
import type { KeyedMesh } from '../mesh/mesh.js';
import { clamp } from '../mesh/noise.js';
import { fields, flag, number, optional, pair, share, withDefault } from '../options/rules.js';
import { builtIn, type BuiltIn, builtInSchema, type BuiltInOptions } from '../engine/built-in.js';
import type { PatternContext, Traits } from '../engine/pattern.js';

export interface TessellationOptions extends BuiltInOptions {
  /** The side of a triangle, in pixels. If unset, an eighth of the height, and at least 100. */
  size?: number;
  /** The middle hue, in degrees. */
  hue?: number;
  /** How far a triangle's hue may lie from the middle one, in degrees. */
  hueRange?: number;
  /** Saturation, in percent. */
  saturation?: number;
  /** The middle lightness, in percent. */
  lightness?: number;
  /** How far lightness swings with the pulse, in percent. */
  lightnessRange?: number;
  /** A triangle's alpha at the top of its pulse, from 0 to 1. */
  maxAlpha?: number;
  /** The slowest and the fastest pulse, in radians a second. */
  frequency?: readonly [number, number];
  /** Sets `hue`, `saturation` and `lightness` from one CSS color. */
  color?: Color;
  /** Paints the four cases (up or down, in an even or odd row) in four flat colors. */
  debug?: boolean;
}

const resolve = fields({
  ...builtInSchema,
  strokeWidth: number(0.15, 0),
  strokeColor: withDefault('#000000', color),
  background: withDefault('#2b7fff', color),
  size: optional(number(undefined, 0.1)),
  hue: number(220),
  hueRange: number(15),
  saturation: number(100, 0, 100),
  lightness: number(50, 0, 100),
  lightnessRange: number(5, 0, 100),
  maxAlpha: share(0.25),
  frequency: withDefault([0.5, 1.5], pair(number())),
  color: optional(color),
  debug: flag(false),
});

type Context = PatternContext<ReturnType<typeof resolve>>;

const COLOR_OPTIONS = [
  'hue',
  'hueRange',
  'saturation',
  'lightness',
  'lightnessRange',
  'maxAlpha',
  'frequency',
  'color',
  'debug',
];

const USUAL_SIDE = 100;

const sideOf = ({ options, height }: Context) => options.size ?? Math.max(height / 8, USUAL_SIDE);

const mesh = (context: Context) =>
  equilateralGrid(sideOf(context), context, context.seed, context.options.scale);

const TURN = 2 * Math.PI;

/** Returns a step that writes every triangle's color at a time. */
function pulse({ triangleKeys }: KeyedMesh, { options, readColor, recolor }: Context) {
  const { hueRange, lightnessRange, maxAlpha, frequency, loop = 0 } = options;
  const middle = Float64Array.of(options.lightness / 100, options.saturation / 100, options.hue);
  if (options.color || recolor) {
    hslToRgb(middle);
    const given = options.color
      ? readColor(options.color, 'color')
      : recolor?.([middle[0], middle[1], middle[2], 255], 'fill');
    middle.set(given?.slice(0, 3) ?? []);
    rgbToHsl(middle);
  }
  const spreads = Float64Array.from(triangleKeys, (key) => (key * 0.61803398875) % 1);
  const hues = spreads.map((spread) => middle[2] + hueRange * Math.sin(9 * Math.PI * spread));
  const hsl = new Float64Array(3);

  return ({ colors }: { colors: Uint8ClampedArray }, time: number): void => {
    for (let triangle = 0; triangle < spreads.length; triangle++) {
      const spread = spreads[triangle];
      const pace = (frequency[0] + spread * (frequency[1] - frequency[0])) / TURN;
      const wave = Math.sin(TURN * looped(time * pace, loop * pace, spread * 7) + 3 * Math.PI * spread);
      hsl[0] = clamp(middle[0] + (lightnessRange / 100) * wave);
      hsl[1] = middle[1];
      hsl[2] = hues[triangle];
      hslToRgb(hsl);
      for (let channel = 0; channel < 3; channel++) colors[triangle * 4 + channel] = hsl[channel];
      colors[triangle * 4 + 3] = 255 * maxAlpha * wave;
    }
  };
}

const DEBUG_COLORS = ['#ef4444', '#22c55e', '#3b82f6', '#eab308'];

function colors(grid: KeyedMesh, context: Context): Uint8ClampedArray {
  const { points, triangles } = grid;
  const result = new Uint8ClampedArray(grid.triangleKeys.length * 4);
  if (!context.options.debug) pulse(grid, context)({ colors: result }, 0);
  else {
    const flat = DEBUG_COLORS.map((css) => context.readColor(css, 'debug'));
    for (let i = 0; i < triangles.length; i += 3) {
      const apexY = points[triangles[i] * 2 + 1];
      const baseY = points[triangles[i + 1] * 2 + 1];
      const row = Math.round((apexY + baseY) / Math.abs(apexY - baseY) / 2);
      result.set(flat[(row & 1) * 2 + +(apexY > baseY)], (i / 3) * 4);
    }
  }
  return result;
}

const traits: Traits<Context['options']> = {
  resize: ({ size = USUAL_SIDE }, { coarsening }) => ({ size: size * coarsening(size) }),
};

/** Interlocking equilateral triangles that pulse. */
export function tessellation(options?: TessellationOptions): BuiltIn<ReturnType<typeof resolve>> {
  const resolved = resolve(options);
  return builtIn(resolved, {
    colorOptions: COLOR_OPTIONS,
    mesh,
    colors,
    traits,
    motion: resolved.debug ? undefined : pulse,
  });
}
