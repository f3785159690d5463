import type { Color } from '../color/chroma.js';
import { color } from '../color/read-color.js';
import { recolorSchema } from '../color/recolor/options.js';
import { effectSchema, type EffectOptions } from '../effects/list.js';
import { MAX_CHARACTERS } from '../options/limits.js';
import { reject } from '../options/reject.js';
import { flag, number, optional, type Rule } from '../options/rules.js';

/** The options of every pattern. */
export interface PatternOptions extends EffectOptions {
  /** The same seed gives the same picture. `null` picks a new one on each mount. */
  seed?: string | number | null;
  /** Whether to fill the triangles. `false` alone gives a wireframe. */
  fill?: boolean;
  /** The width of the outlines, in pixels. If unset, it is 1 with `strokeColor` or without `fill`, and otherwise 0. */
  strokeWidth?: number;
  /** The color of the outlines. If unset, each takes its triangle's color. */
  strokeColor?: Color;
  /** A color behind the triangles. */
  background?: Color;
  /** Makes all of the kit's motion repeat exactly after this many seconds. Your own `effect` gets a time that starts again from 0. */
  loop?: number;
}

const seed: Rule<string | number | null> = (value = 'triangle-kit', option) =>
  value === null || (typeof value === 'string' && value.length <= MAX_CHARACTERS) || Number.isFinite(value)
    ? (value as string | number | null)
    : reject(option, value, `a string of at most ${MAX_CHARACTERS} characters, a finite number or null`);

const scale: Rule<number | 'auto'> = (value, option) =>
  value === 'auto'
    ? value
    : typeof value === 'string' && !+value
      ? reject(option, value, '"auto" or a number from 0.01 to 100')
      : number(undefined, 0.01, 100)(value, option);

/** The rule of each shared option, under the earliest stage that a change of it touches. */
export const SHARED = {
  mesh: { seed },
  color: { loop: optional(number(undefined, 0.01)) },
  paint: {
    fill: flag(true),
    strokeWidth: optional(number(undefined, 0)),
    strokeColor: optional(color),
    background: optional(color),
    ...effectSchema,
  },
};

export const patternSchema = { ...SHARED.mesh, ...SHARED.color, ...SHARED.paint };

/** The same for the options that fit a pattern to a page, which only the kit's own patterns have. */
export const FIT = { mesh: { scale: optional(scale) }, color: recolorSchema };

export const fitSchema = { ...FIT.mesh, ...FIT.color };

export type Fit = { [Name in keyof typeof fitSchema]: ReturnType<(typeof fitSchema)[Name]> };

export type ResolvedPatternOptions = {
  [Name in keyof typeof patternSchema]: ReturnType<(typeof patternSchema)[Name]>;
};
