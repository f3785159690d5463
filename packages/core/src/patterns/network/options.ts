import { palette, type Palette } from '../../color/palettes.js';
import { color } from '../../color/read-color.js';
import { fields, length, number, oneOf, optional, share, toggle, withDefault } from '../../options/rules.js';
import { builtInSchema, type BuiltInOptions } from '../../engine/built-in.js';
import type { PatternContext } from '../../engine/pattern.js';

export interface NetworkOptions extends BuiltInOptions {
  /** The average distance between neighboring points, in pixels. */
  cellSize?: number;
  /**
   * The average speed of a point, in pixels a second; 0 keeps them still. Changing this makes the picture jump. For
   * a smooth change, use the player's `speed`.
   */
  velocity?: number;
  /** The colors, from the top left to the bottom right. */
  palette?: Palette;
  /** The width of an average dot, in pixels; 0 for none. A few are larger, and glow. */
  dotSize?: number;
  /** The width of an average line, in pixels; 0 for none. */
  lineWidth?: number;
  /** The opacity of the brightest faces, from 0 to 1. */
  faceOpacity?: number;
  /**
   * Lines fade as they get longer. At this length in pixels, a line and its faces are invisible. The default is
   * twice `cellSize`.
   */
  reach?: number;
}

export const resolve = fields({
  ...builtInSchema,
  background: withDefault('#070a1e', color),
  pointer: toggle(
    fields({
      mode: oneOf('attract', 'repel', 'glow', 'scatter'),
      radius: length(240, 0),
      strength: share(0.7),
    }),
  ),
  cellSize: number(84, 1),
  velocity: number(14, 0),
  palette: withDefault(['#0cc5e4', '#3d8bff', '#9466ff', '#ff5cae'], palette),
  dotSize: number(4.4, 0, 100),
  lineWidth: number(1.2, 0, 100),
  faceOpacity: share(0.45),
  reach: optional(number(undefined, 0)),
});

export type Resolved = ReturnType<typeof resolve>;

export type Context = PatternContext<Resolved>;
