import type { Recolor } from '../color/recolor/apply.js';
import type { ReadColor, Rgba } from '../color/rgba.js';
import type { Features } from '../features/loaded.js';
import type { KeyedMesh, Point, Size } from '../mesh/mesh.js';
import type { Rule } from '../options/rules.js';
import type { Frame } from '../frame/frame.js';
import type { Legibility } from './legibility.js';
import type { Light } from './light-options.js';

// The kit's own effects get it in the pixels of their mesh.
/** The pointer, in the element's pixels. */
export interface Pointer extends Point {
  /** Eases from 0 to 1 as it arrives, and back as it leaves. */
  presence: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Text that lies over the picture, in the view's own pixels. */
export interface TextBox extends Box {
  /** Missing if it cannot be known. */
  color: Rgba | undefined;
  /** Whether WCAG counts it as large. */
  isLarge?: boolean;
  /** The combined color of the translucent boxes between the text and the picture. */
  overlay?: Rgba;
  /** Whether it is painted before the picture, and so shows only through the picture's gaps. */
  isBehind?: boolean;
  /** Whether it comes from `avoid.areas`. Saved options must keep their picture, so what is done for it never changes. */
  isArea?: boolean;
}

export interface PageText {
  boxes: readonly TextBox[];
  /** The page's color behind the picture, if it is known. */
  backdrop?: Rgba;
}

/** What changes from one frame to the next. */
export interface Tick {
  /** With `loop` set, it starts again from 0 after each. */
  time: number;
  pointer: Pointer | undefined;
  /** Seconds since the last picture, for an effect that eases. Infinity ends all easing. */
  elapsed: number;
  /** Whether motion is held for the visitor's sake. */
  reducedMotion: boolean;
  /** What all the effects require in order to keep text readable. It is the same in every frame. */
  legibility: Legibility;
}

/** Rewrites points or colors in place, and allocates nothing. It returns `true` while it is still easing. */
export type Step = (tick: Tick) => boolean | void;

/** Motion that brings the picture in, and ends at a known time. Under `loop` it also takes the picture away again. */
export interface Intro {
  /** The first time at which the picture is whole. */
  duration: number;
  isPlayingAt(time: number): boolean;
}

/** A frame goes through these in order, and within each through the effects in theirs. */
export interface Steps {
  /** Moves the vertices of `mesh`, which its triangles still share. */
  move?: Step;
  /** Changes `frame.colors`. */
  shade?: Step;
  /** Works on the whole `frame`, whose triangles now stand apart if any effect `separates` them. */
  finish?: Step;
  /** What this effect requires of the others in order to keep text readable. */
  legibility?: Legibility;
  intro?: Intro;
}

/** A frame, and what works it out. */
export interface Drawing {
  /** Rewritten by each `draw`. */
  frame: Frame;
  /** Runs the pattern's motion and the effects. Returns whether any effect is still easing. */
  draw(time: number, pointer: Pointer | undefined, elapsed: number, reducedMotion?: boolean): boolean;
}

/** The mesh with this frame's points, so that each effect sees those before it. */
export interface LiveMesh extends KeyedMesh, Size {
  /** Set if only this many triangles at the start are facets, and the rest are parts of lines and dots. */
  facets?: number;
}

/** What an effect leaves, as it is set up, for those later in the list. */
export interface Notes {
  /** How far and how fast the surface is on the move. */
  swell?: { amount: number; speed: number };
  lights?: Light[];
  /** The height of each vertex in pixels, for a pattern that has a relief of its own. */
  heights?: Float32Array;
  /** How much a `finish` step may still brighten a color, from 0 to 1. */
  lift?: number;
}

export interface EffectContext {
  mesh: LiveMesh;
  /** The mesh as the pattern laid it out. */
  rest: KeyedMesh;
  frame: Frame;
  /** The frame's buffers of colors, each once. */
  paints: Uint8ClampedArray[];
  /** The pattern's own colors, before any effect. */
  ownColors: Uint8ClampedArray;
  /** Whether the pattern moves by itself, so that `mesh` differs from frame to frame before any effect. */
  hasMotion: boolean;
  /** All the pattern's options. */
  options: { loop?: number; tile?: unknown; sheen?: unknown };
  /** The page's pixels for each of those of `mesh`, `frame` and the pointer. The frame is scaled by this after the last effect. */
  scale: number;
  /** The seed, hashed to an integer. */
  seed: number;
  /** Reads a color of the pattern, which `recolor` then changes. */
  readColor: ReadColor;
  /** Reads a color of the page's, such as its text's. */
  readPageColor: ReadColor;
  /** The code that has loaded on demand. */
  features: Features;
  /** On a page, follows the text over the picture and these elements. Text that moves changes the next frame, and no stage. */
  watchText?(elements: string | undefined): { readonly text?: PageText };
  recolor?: Recolor;
  notes: Notes;
  /** One value that outlives changes of options, for as long as the mesh stays and the effect is on. */
  keep<Kept>(make: () => Kept): Kept;
}

/**
 * Effects run phase by phase: those that treat each facet on its own, those that take the picture
 * as a whole, those that have the last word on what text can be read against, and those that
 * add to the finished colors within the bounds that those have set.
 */
export const PHASES = ['facets', 'picture', 'last', 'gloss'] as const;

/** An effect is on when its option differs from `Off`, which is its rule's default. */
export interface Effect<Options, Off = false> {
  rule: Rule<Options | Off>;
  /** By default, 'facets'. */
  phase?: (typeof PHASES)[number];
  /** Whether it changes with time. Such an effect must repeat with `loop`: see `looped`. */
  moves?(options: Options): boolean;
  followsPointer?(options: Options): boolean;
  /** Whether each triangle needs three vertices of its own: triangle `t` then has `frame.points[6t]` to `[6t + 5]`. */
  separates?(options: Options): boolean;
  /** Makes every buffer that the steps need. */
  setUp(options: Options, context: EffectContext): Steps;
}

/** What every page carries of an effect whose steps load on demand, so that its option is always checked. */
export type Declared<Options, Off = false> = Omit<Effect<Options, Off>, 'setUp'>;

/** An effect that is on, with its own options. */
export interface EffectInUse {
  name: string;
  effect: Effect<unknown, unknown>;
  own: unknown;
}
