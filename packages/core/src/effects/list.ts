import type { Features } from '../features/loaded.js';
import { requireFeature } from '../features/require-feature.js';
import type { FeatureName } from '../features/table.js';
import { number } from '../options/rules.js';
import { avoid } from './avoid/effect.js';
import { contrast, type ContrastOptions } from './contrast-options.js';
import { dissolve, type DissolveOptions, type DissolveSide } from './dissolve-options.js';
import { drift, type DriftOptions } from './drift.js';
import type { Declared, Effect, EffectInUse } from './effect.js';
import { halftone, type HalftoneOptions } from './halftone-options.js';
import { light, type LightOptions } from './light-options.js';
import { opacity } from './opacity.js';
import { pointer, type PointerOptions } from './pointer-options.js';
import { reveal, type RevealOptions } from './reveal-options.js';
import { assemble } from './shards/options.js';
import { sheen } from './sheen/options.js';
import { shimmer, type ShimmerOptions } from './shimmer.js';
import { usersEffect, type UsersEffect } from './users-effect.js';

/** An effect whose `setUp` is the export `name` of a feature. */
const onDemand = <Options, Off, Feature extends FeatureName>(
  declared: Declared<Options, Off>,
  feature: Feature,
  name: keyof NonNullable<Features[Feature]> & string,
): Effect<Options, Off> => ({
  ...declared,
  setUp: (options, context) =>
    (requireFeature(context.features, feature, name)[name] as Effect<Options>['setUp'])(options, context),
});

const gap: Declared<number, number> = { rule: number(0, 0), separates: () => true };

/** Every effect under the name of its option, in the order in which each phase runs them. Saved pictures depend on that order. */
export const EFFECTS = {
  drift,
  pointer,
  light: onDemand(light, 'light', 'light'),
  shimmer,
  opacity,
  gap: onDemand(gap, 'cutouts', 'gap'),
  halftone: onDemand(halftone, 'cutouts', 'halftone'),
  dissolve: onDemand(dissolve, 'cutouts', 'dissolve'),
  reveal: onDemand(reveal, 'reveal', 'reveal'),
  assemble: onDemand(assemble, 'shards', 'assemble'),
  effect: usersEffect,
  avoid,
  contrast: onDemand(contrast, 'contrast', 'contrast'),
  sheen: onDemand(sheen, 'sheen', 'sheen'),
} satisfies Record<keyof EffectOptions | 'assemble' | 'avoid' | 'sheen', unknown>;

export interface EffectOptions {
  /** The opacity of the triangles and their outlines, from 0 to 1. */
  opacity?: number;
  /** Moves the vertices slowly. Triangles never flip, and the view stays covered. */
  drift?: boolean | DriftOptions;
  /** Brightens and dims each triangle independently. */
  shimmer?: boolean | ShimmerOptions;
  /** Shades the mesh as a faceted surface, under one light or a list of them. */
  light?: boolean | LightOptions | readonly LightOptions[];
  /** Triangles glow, move away, draw closer or scatter near the pointer. */
  pointer?: boolean | PointerOptions;
  /** An even gap of this many pixels between neighbors, outlines included. A triangle too small for it vanishes. */
  gap?: number;
  /** Sizes each triangle by its lightness: the darkest in the picture is the smallest. */
  halftone?: boolean | HalftoneOptions;
  /** Triangles thin out toward a side, a corner, the center or the edges, and leave it empty. */
  dissolve?: boolean | DissolveSide | DissolveOptions;
  /** Shows only the triangles whose centroid is in a circle. */
  reveal?: boolean | RevealOptions;
  /** Lightens or darkens the whole picture until every triangle has a WCAG 2 contrast ratio against one text color. */
  contrast?: false | ContrastOptions;
  /**
   * Your own effect, `(frame, time, { centers, pointer, reducedMotion, readColor })`, which changes the frame's
   * points or colors in place. It runs on every frame, before `avoid`, `contrast` and `sheen`. Coordinates are the
   * element's pixels at any `scale`.
   */
  effect?: UsersEffect;
}

type Name = keyof typeof EFFECTS;

const ENTRIES = Object.entries(EFFECTS) as [Name, EffectInUse['effect']][];

export const effectSchema = Object.fromEntries(ENTRIES.map(([name, { rule }]) => [name, rule])) as {
  [Key in Name]: (typeof EFFECTS)[Key]['rule'];
};

/** The effects that these options turn on, each with its own options checked. */
export const effectsInUse = (options: Partial<Record<Name, unknown>>, skipped: readonly string[] = []) =>
  ENTRIES.filter(([name]) => !skipped.includes(name))
    .map(([name, effect]): EffectInUse => ({ name, effect, own: effect.rule(options[name], name) }))
    .filter(({ name, effect, own }) => own !== effect.rule(undefined, name));
