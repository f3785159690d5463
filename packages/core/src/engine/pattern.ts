import type { EffectInUse, Pointer } from '../effects/effect.js';
import type { Reshaping } from '../effects/shards/reshape.js';
import type { ReadAnyColor } from '../color/read-color.js';
import type { Recolor } from '../color/recolor/apply.js';
import type { Features } from '../features/loaded.js';
import type { AutoScale } from '../mesh/auto-scale.js';
import type { KeyedMesh, Mesh, Size } from '../mesh/mesh.js';
import { reject } from '../options/reject.js';
import { sameValue } from '../options/same-value.js';
import type { Frame } from '../frame/frame.js';
import { resolveReserved } from './own-options.js';
import type { Fit, PatternOptions, ResolvedPatternOptions } from './pattern-options.js';

/** What each stage of a pattern is given. */
export interface PatternContext<Options = PatternOptions> extends Size {
  /** The pattern's options, with those of every pattern resolved. */
  options: Options;
  /** The seed, hashed to an integer. */
  seed: number;
  /** A number in [0, 1) that depends only on the seed and two integers, such as a column and a row. */
  random(a: number, b?: number): number;
  /** Turns a CSS or chroma-js color into red, green, blue and alpha from 0 to 255. `option` names it in errors. */
  readColor: ReadAnyColor;
  /** @internal For a color that is worked out rather than read. `readColor` has applied it already. */
  recolor?: Recolor;
  /** @internal The code that has loaded on demand. */
  features?: Features;
}

/**
 * Describes a picture of any size, as options and the functions (stages) that draw it. A stage must depend only on
 * its arguments, and runs again only when they change. Stages are compared by identity, so define them once,
 * outside any render.
 */
export interface Pattern<Options extends object = object> {
  /** The options of every pattern, and any of your own. */
  readonly options?: Options & PatternOptions;
  /** The names of your own options that affect only the colors. A change to them does not rebuild the mesh. */
  readonly colorOptions?: readonly string[];
  /** Lays out the triangles. */
  mesh(context: PatternContext<Options>): Mesh;
  /** Returns red, green, blue and straight alpha per triangle. */
  colors(mesh: KeyedMesh, context: PatternContext<Options>): Uint8ClampedArray;
  /** For a pattern that moves by itself: returns a step that rewrites a frame's points or colors for a time. */
  motion?(mesh: KeyedMesh, context: PatternContext<Options>): (frame: Frame, time: number) => void;
  /** @internal */
  readonly traits?: Traits<Options>;
}

/** The step that a pattern's `motion` returns. The kit's own patterns may also follow the pointer in it. */
export type Motion = (frame: Frame, time: number, pointer?: Pointer) => void;

/** What the kit's own patterns tell the pipeline; a pattern with no such object is a user's. Like stages, these are compared by identity. */
export interface Traits<Options> {
  /** Whether `motion` changes with time. By default, any does. */
  moves?(options: Options): boolean;
  /** Whether `motion` changes with the pointer. */
  followsPointer?(options: Options): boolean;
  /** Effects that the pipeline leaves out, as they make no sense on this pattern or it has its own way with them. */
  skips?: readonly string[];
  /** Returns the effects to run, with any of the pattern's own among them. Each runs in its phase. */
  arrange?(effects: EffectInUse[], options: Options): EffectInUse[];
  /** Under `scale: 'auto'`, the pattern's own options that are to shrink more slowly than the composition. */
  resize?(options: Options, auto: AutoScale): Partial<Options>;
  /** Set it if overlapping triangles keep their places through a resize, and so need no glide. */
  anchored?: boolean;
  /** Set it if lightness shows a form, as in a landscape or a photograph, which a light or dark variant must not turn into a negative. */
  showsForm?: boolean;
  /** Replaces the cross-fade of a `transition` from one mesh of this pattern to another. */
  reshape?: (shown: Frame, next: Frame, isUnderway: boolean) => Reshaping;
  /** The `scale`, `brand` and `scheme` that the factory was given. */
  fit?: Fit;
}

/** Whether two patterns draw the same picture: the same stages, and options that are equal by value. */
export const samePattern = (a: Pattern, b: Pattern): boolean => sameValue(a, b);

/** A pattern with the options of every pattern resolved. */
export type CheckedPattern = Pattern & { options: ResolvedPatternOptions };

export function checkPattern(pattern: Pattern): CheckedPattern {
  if (typeof pattern?.mesh !== 'function' || typeof pattern.colors !== 'function') {
    reject('pattern', pattern, 'a pattern such as lowPoly()');
  }
  const { colorOptions, mesh, colors, motion, traits } = pattern;
  return { colorOptions, mesh, colors, motion, traits, options: resolveReserved({ ...pattern.options }) };
}

/** Whether a pattern has a `brand` or a `scheme`. */
export const isRecolored = (pattern: Pattern): boolean =>
  !!(pattern.traits?.fit?.brand ?? pattern.traits?.fit?.scheme);
