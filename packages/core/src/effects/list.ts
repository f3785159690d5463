import type { Frame } from '../frame/frame.js';
import { contrast, type ContrastOptions } from './contrast.js';
import type { DissolveOptions, DissolveSide } from './dissolve.js';
import { drift, type DriftOptions } from './drift.js';
import type { HalftoneOptions } from './halftone.js';
import { light, type LightOptions } from './light.js';
import { onDemand } from './on-demand.js';
import { opacity } from './opacity.js';
import { pointer, type PointerOptions } from './pointer.js';
import { reveal, type RevealOptions } from './reveal.js';
import { shimmer, type ShimmerOptions } from './shimmer.js';
import { usersEffect } from './users-effect.js';

/** Every effect under the name of its option, in the order in which they run. Saved pictures depend on that order. */
export const EFFECTS = {
  drift,
  pointer,
  light,
  shimmer,
  opacity,
  gap: onDemand('gap', 0, () => import('./gap.js')),
  halftone: onDemand('halftone', false, () => import('./halftone.js')),
  dissolve: onDemand('dissolve', false, () => import('./dissolve.js')),
  reveal,
  effect: usersEffect,
  contrast,
} satisfies Record<keyof EffectOptions, unknown>;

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
  /** An even gap of this width between neighbors, outlines included. A triangle too small for it vanishes. */
  gap?: number;
  /** The lighter a triangle, the larger, from the darkest in the picture to the lightest. */
  halftone?: boolean | HalftoneOptions;
  /** Triangles thin out toward a side, a corner, the center or the edges, and leave it empty. */
  dissolve?: boolean | DissolveSide | DissolveOptions;
  /** Shows only the triangles whose centroid is in a circle. */
  reveal?: false | RevealOptions;
  /** Keeps every triangle at a WCAG 2 contrast ratio with a text color. */
  contrast?: false | ContrastOptions;
  /** Your own last step: change the frame's points or colors in place. It makes the pattern animate. */
  effect?: (frame: Frame, time: number) => void;
}
