import { hslToRgb, rgbToHsl } from '../color/convert.js';
import { palette, paletteColors, type Palette } from '../color/palettes.js';
import { recolorEach } from '../color/recolor/apply.js';
import { looped } from '../mesh/looped.js';
import type { KeyedMesh, Mesh } from '../mesh/mesh.js';
import { random } from '../mesh/noise.js';
import { count } from '../options/counts.js';
import { fields, number, optional, pair, withDefault } from '../options/rules.js';
import type { Frame } from '../frame/frame.js';
import { builtIn, type BuiltIn, builtInSchema, type BuiltInOptions } from '../engine/built-in.js';
import type { PatternContext } from '../engine/pattern.js';

export interface FloatingOptions extends BuiltInOptions {
  /** The number of triangles. */
  count?: number;
  /** The maximum speed of a vertex along each axis, in pixels a second. */
  velocity?: number;
  /** How far vertices travel past each side of the view, as a fraction of the view's size. */
  overflow?: number;
  /** The minimum and maximum red, from 0 to 255. */
  red?: readonly [number, number];
  /** The minimum and maximum green, from 0 to 255. */
  green?: readonly [number, number];
  /** The minimum and maximum blue, from 0 to 255. */
  blue?: readonly [number, number];
  /** The minimum and maximum alpha, from 0 to 1. */
  alpha?: readonly [number, number];
  /** Picks colors from this palette, in place of `red`, `green` and `blue`. */
  palette?: Palette;
  /** Cycles the hue, in degrees a second. */
  hueSpeed?: number;
}

const range = (fallback: [number, number], max: number) =>
  withDefault(fallback, pair(number(undefined, 0, max)));

const resolve = fields({
  ...builtInSchema,
  count: count(30, 0),
  velocity: number(120, 0),
  overflow: number(0.25, 0, 10),
  red: range([0, 255], 255),
  green: range([0, 32], 255),
  blue: range([0, 32], 255),
  alpha: range([0.05, 0.2], 1),
  palette: optional(palette),
  hueSpeed: number(0),
});

type Context = PatternContext<ReturnType<typeof resolve>>;

const COLOR_OPTIONS = ['red', 'green', 'blue', 'alpha', 'palette', 'hueSpeed'];

/** Returns a step that writes every coordinate at a time. */
function bounce({ width, height, options, random }: Context) {
  const { velocity, overflow, loop = 0 } = options;
  const starts = new Float32Array(options.count * 6).map((_, i) => random(i, 0));
  const velocities = starts.map((_, i) => (random(i, 1) * 2 - 1) * velocity);
  return (points: Float32Array, time: number): void => {
    for (let i = 0; i < points.length; i++) {
      const side = i & 1 ? height : width;
      const span = side * (1 + 2 * overflow);
      // Unfolded, the path is a straight line; folding it every span gives the bounces.
      const perLoop = (velocities[i] * loop) / span / 2;
      const laps = starts[i] / 2 + looped((velocities[i] * time) / span / 2, perLoop, starts[i] * 7);
      points[i] = (1 - Math.abs(1 - 2 * (laps - Math.floor(laps)))) * span - overflow * side;
    }
  };
}

function mesh(context: Context): Mesh {
  const points = new Float32Array(context.options.count * 6);
  bounce(context)(points, 0);
  return {
    points,
    triangles: new Uint32Array(points.length / 2).map((_, index) => index),
    overlapping: true,
  };
}

function colors({ triangleKeys }: KeyedMesh, context: Context): Uint8ClampedArray {
  const { options, readColor } = context;
  const picks =
    options.palette && paletteColors(options.palette, context).map((css) => readColor(css, 'palette'));
  const ranges = [options.red, options.green, options.blue, options.alpha];
  const colors = new Uint8ClampedArray(triangleKeys.length * 4).map((_, i) => {
    const key = triangleKeys[i >> 2];
    const channel = i & 3;
    const [least, most] = ranges[channel];
    const drawn = least + random(key, channel) * (most - least);
    const picked = picks ? picks[Math.floor(random(key, 4) * picks.length)][channel] : undefined;
    return channel < 3 ? (picked ?? drawn) : drawn * (picked ?? 255);
  });
  return picks ? colors : recolorEach(colors, 'fill', context.recolor);
}

function motion(_: KeyedMesh, context: Context) {
  const move = bounce(context);
  const { hueSpeed, loop = 0 } = context.options;
  const color = new Float64Array(3);
  return ({ points, colors }: Frame, time: number): void => {
    move(points, time);
    const turned = 360 * looped((hueSpeed * time) / 360, (hueSpeed * loop) / 360, 0);
    for (let i = 0; hueSpeed && i < colors.length; i += 4) {
      for (let channel = 0; channel < 3; channel++) color[channel] = colors[i + channel];
      rgbToHsl(color);
      color[2] += turned;
      hslToRgb(color);
      for (let channel = 0; channel < 3; channel++) colors[i + channel] = color[channel];
    }
  };
}

/** Overlapping translucent triangles whose corners bounce around the view. */
export function floating(options?: FloatingOptions): BuiltIn<ReturnType<typeof resolve>> {
  const resolved = resolve(options);
  return builtIn(resolved, {
    colorOptions: COLOR_OPTIONS,
    mesh,
    colors,
    motion: resolved.velocity || resolved.hueSpeed ? motion : undefined,
  });
}
