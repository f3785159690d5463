import { contrastOptions, type ContrastOptions } from '../color/contrast.js';
import { color } from '../color/read-color.js';
import { driftOptions, type DriftOptions } from '../effects/drift.js';
import { lightOptions, type LightOptions } from '../effects/light.js';
import { pointerOptions, type PointerOptions } from '../effects/pointer-options.js';
import { revealOptions, type RevealOptions } from '../effects/reveal.js';
import { shimmerOptions, type ShimmerOptions } from '../effects/shimmer.js';
import { reject } from '../options/reject.js';
import { callback, fields, flag, number, optional, share, toggle, type Rule } from '../options/rules.js';
import type { Frame } from './frame.js';

/** The options of every pattern. */
export interface PatternOptions {
  /** The same seed gives the same picture. `null` picks a new one on each mount. */
  seed?: string | number | null;
  /** Whether to fill the triangles. `false` alone gives a wireframe. */
  fill?: boolean;
  /** The width of the outlines. If unset, it is 1 with `strokeColor` or without `fill`, and otherwise 0. */
  strokeWidth?: number;
  /** The color of the outlines. If unset, each takes its triangle's color. */
  strokeColor?: string;
  /** The opacity of the triangles and their outlines, from 0 to 1. */
  opacity?: number;
  /** A color behind the triangles. */
  background?: string;
  /** Vertices wander. No triangle turns over and no edge of the view is uncovered. */
  drift?: boolean | DriftOptions;
  /** Triangles brighten and dim out of step. */
  shimmer?: boolean | ShimmerOptions;
  /** Shades the mesh as a faceted surface, under one light or a list of them. */
  light?: boolean | LightOptions | readonly LightOptions[];
  /** Triangles glow, move away or draw closer near the pointer. */
  pointer?: boolean | PointerOptions;
  /** Shows only the triangles whose centroid is in a circle. */
  reveal?: false | RevealOptions;
  /** Keeps every triangle at a WCAG 2 contrast ratio with a text color. */
  contrast?: false | ContrastOptions;
  /** Your own last step: change the frame's points or colors in place. It makes the pattern animate. */
  effect?: (frame: Frame, time: number) => void;
}

const seed: Rule<string | number | null> = (value = 'triangle-kit', option) =>
  value === null || typeof value === 'string' || Number.isFinite(value)
    ? (value as string | number | null)
    : reject(option, value, 'a string, a finite number or null');

export const patternSchema = {
  seed,
  fill: flag(true),
  strokeWidth: optional(number(undefined, 0)),
  strokeColor: optional(color),
  opacity: share(1),
  background: optional(color),
  drift: toggle(driftOptions),
  shimmer: toggle(shimmerOptions),
  light: toggle(lightOptions),
  pointer: toggle(pointerOptions),
  reveal: toggle(revealOptions),
  contrast: toggle(contrastOptions),
  effect: callback<(frame: Frame, time: number) => void>(),
};

const sharedFields = fields(patternSchema);

export type ResolvedPatternOptions = ReturnType<typeof sharedFields>;

/** Resolves the options of every pattern, and passes the pattern's own through. */
export const resolveShared = (options: object = {}): ResolvedPatternOptions => ({
  ...options,
  ...sharedFields(Object.fromEntries(Object.entries(options).filter(([name]) => name in patternSchema))),
});
