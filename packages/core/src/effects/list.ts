import { Part } from '../options/part.js';
import { number } from '../options/rules.js';
import { avoid } from './avoid/effect.js';
import { contrast, type ContrastOptions } from './contrast.js';
import { dissolve, type DissolveOptions, type DissolveSide } from './dissolve-options.js';
import { drift, type DriftOptions } from './drift.js';
import type { Declared, Effect, EffectInUse } from './effect.js';
import { extrasPart } from './extras/part.js';
import { halftone, type HalftoneOptions } from './halftone-options.js';
import type { LightOptions } from './light-options.js';
import { light } from './light.js';
import { opacity } from './opacity.js';
import type { PointerOptions } from './pointer.js';
import { pointer } from './pointer-options.js';
import { reveal, type RevealOptions } from './reveal.js';
import type * as sheenCode from './sheen/index.js';
import { sheen } from './sheen/options.js';
import { shimmer, type ShimmerOptions } from './shimmer.js';
import { usersEffect, type UsersEffect } from './users-effect.js';

/** It comes in one file with the player's encoder. */
export const sheenPart = new Part<typeof sheenCode>('sheen');

/** An effect whose `setUp` is the export of that name from a part. */
const onDemand = <Options, Off, Name extends string>(
  declared: Declared<Options, Off>,
  part: Part<NoInfer<Record<Name, Effect<Options>['setUp']>>>,
  name: Name,
): Effect<Options, Off> => ({
  ...declared,
  part,
  setUp: (options, context) => part.get(name)[name](options, context),
});

/** Every effect under the name of its option, in the order in which each phase runs them. Saved pictures depend on that order. */
export const EFFECTS = {
  drift,
  pointer,
  light,
  shimmer,
  opacity,
  gap: onDemand<number, number, 'gap'>({ rule: number(0, 0), separates: () => true }, extrasPart, 'gap'),
  halftone: onDemand(halftone, extrasPart, 'halftone'),
  dissolve: onDemand(dissolve, extrasPart, 'dissolve'),
  reveal,
  effect: usersEffect,
  avoid,
  contrast,
  sheen: onDemand(sheen, sheenPart, 'sheen'),
} satisfies Record<keyof EffectOptions | 'avoid' | 'sheen', unknown>;

export interface EffectOptions {
  /** The opacity of the triangles and their outlines, from 0 to 1. */
  opacity?: number;
  /** Vertices wander. No triangle turns over and no edge of the view is uncovered. */
  drift?: boolean | DriftOptions;
  /** Triangles brighten and dim out of step. */
  shimmer?: boolean | ShimmerOptions;
  /** Shades the mesh as a faceted surface, under one light or a list of them. */
  light?: boolean | LightOptions | readonly LightOptions[];
  /** Triangles glow, move away or draw closer near the pointer. */
  pointer?: boolean | PointerOptions;
  /** An even gap of this many pixels between neighbors, outlines included. A triangle too small for it vanishes. */
  gap?: number;
  /** The lighter a triangle, the larger, from the darkest in the picture to the lightest. */
  halftone?: boolean | HalftoneOptions;
  /** Triangles thin out toward a side, a corner, the center or the edges, and leave it empty. */
  dissolve?: boolean | DissolveSide | DissolveOptions;
  /** Shows only the triangles whose centroid is in a circle. */
  reveal?: false | RevealOptions;
  /** Keeps every triangle at a WCAG 2 contrast ratio with a text color. */
  contrast?: false | ContrastOptions;
  /** Your own step, before `avoid`, `contrast` and `sheen`: `(frame, time, { centers, pointer, readColor })` changes the frame's points or colors in place, in the element's pixels at any `scale`. It makes the pattern animate. */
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
