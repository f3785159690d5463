import type { ContrastGuard } from '../color/contrast.js';
import type { ReadColor } from '../color/rgba.js';
import {
  PHASES,
  type Drawing,
  type EffectContext,
  type Intro,
  type Notes,
  type Pointer,
  type Step,
  type Tick,
} from '../effects/effect.js';
import type { Legibility } from '../effects/legibility.js';
import type { KeyedMesh, Size } from '../mesh/mesh.js';
import { wrap } from '../mesh/noise.js';
import { paintsOf, type Frame } from '../frame/frame.js';
import { effectsOf, isClaimable } from './own-options.js';
import { patternSchema } from './pattern-options.js';
import type { CheckedPattern, Motion } from './pattern.js';

/** The results of a pattern's own stages. */
export interface Stages extends Size {
  pattern: CheckedPattern;
  mesh: KeyedMesh;
  colors: Uint8ClampedArray;
  motion: Motion | undefined;
  /** Shared options that a user's stages have read, and which are therefore theirs. */
  claimed: Set<string>;
}

export interface Composer extends Drawing {
  /** Whether the picture changes with time. */
  animated: boolean;
  /** It moves a picture that is not `animated` too, until it is over. */
  intro: Intro | undefined;
  /** Whether it changes with the pointer. */
  interactive: boolean;
  guard: ContrastGuard | undefined;
  /** What each effect keeps, for the next composer of the same mesh. */
  kept: Map<string, unknown>;
}

interface Surroundings extends Pick<
  EffectContext,
  'scale' | 'seed' | 'readColor' | 'readPageColor' | 'features' | 'watchText' | 'recolor'
> {
  kept: Map<string, unknown> | undefined;
}

export const strokeWidthOf = ({ strokeWidth, strokeColor, fill }: CheckedPattern['options']): number =>
  strokeWidth ?? (strokeColor || !fill ? 1 : 0);

/** A frame of the mesh with the pattern's paint, in buffers of its own. */
function blankFrame(
  { width, height, pattern: { options }, mesh, colors }: Stages,
  readColor: ReadColor,
): Frame {
  const { fill, strokeColor, background } = options;
  const stroke = strokeColor && readColor(strokeColor, 'strokeColor', 'stroke');
  const fills = new Uint8ClampedArray(colors.length);
  return {
    width,
    height,
    points: mesh.points.slice(),
    triangles: mesh.triangles,
    colors: fills,
    fill,
    strokeWidth: strokeWidthOf(options),
    strokeColors: stroke ? fills.map((_, i) => stroke[i & 3]) : fills,
    background: background ? readColor(background, 'background', 'background') : undefined,
    overlapping: !!mesh.overlapping,
  };
}

/** A frame in which each triangle has three vertices of its own, and the step that copies them from `joined`. */
function separate(joined: Frame): [Frame, Step] {
  const { points, triangles } = joined;
  const corners = new Float32Array(triangles.length * 2);
  function copyCorners(): void {
    for (let i = 0; i < triangles.length; i++) {
      corners[i * 2] = points[triangles[i] * 2];
      corners[i * 2 + 1] = points[triangles[i] * 2 + 1];
    }
  }
  return [{ ...joined, points: corners, triangles: triangles.map((_, index) => index) }, copyCorners];
}

/** The last stage: sets up the effects that are on, so that drawing allocates nothing. */
export function compose(stages: Stages, { kept: keptBefore, ...surroundings }: Surroundings): Composer {
  const { width, height, pattern, mesh: rest, colors: ownColors, motion, claimed } = stages;
  const { traits } = pattern;
  const joined = blankFrame(stages, surroundings.readColor);
  // A user's step may be the first to read an option of its own, and so it has a trial run.
  if (!traits && Object.entries(pattern.options).some(isClaimable)) motion?.(joined, 0);

  const loop = claimed.has('loop') ? undefined : patternSchema.loop(pattern.options.loop, 'loop');
  const options = { ...pattern.options, ...surroundings.recolor?.options, loop };
  const inUse = effectsOf({ pattern: { options, traits }, claimed });
  const arranged = traits?.arrange?.(inUse, options) ?? inUse;
  const effects = PHASES.flatMap((phase) =>
    arranged.filter(({ effect }) => (effect.phase ?? 'facets') === phase),
  );
  const any = (trait: 'moves' | 'followsPointer' | 'separates') =>
    effects.some(({ effect, own }) => effect[trait]?.(own));

  const [frame, copyCorners] = any('separates') ? separate(joined) : [joined];
  const { points, colors, strokeColors } = joined;
  const ownStrokes = strokeColors === colors ? undefined : strokeColors.slice();

  const notes: Notes = {};
  const kept = new Map<string, unknown>();
  const mesh = { ...rest, width, height, points };
  const paints = paintsOf(frame).map((name) => frame[name]);
  const context = {
    ...surroundings,
    mesh,
    rest,
    frame,
    paints,
    ownColors,
    hasMotion: !!motion,
    options,
    notes,
  };
  const setUps = effects.map(({ name, effect, own }) =>
    effect.setUp(own, {
      ...context,
      keep<Kept>(make: () => Kept) {
        kept.set(name, keptBefore?.get(name) ?? make());
        return kept.get(name) as Kept;
      },
    }),
  );
  const steps = [
    ...setUps.map(({ move }) => move),
    ...setUps.map(({ shade }) => shade),
    copyCorners,
    ...setUps.map(({ finish }) => finish),
  ].filter((step) => !!step);

  const legibility = setUps.reduce<Legibility>((all, own) => ({ ...all, ...own.legibility }), {});
  const intro = setUps.find((own) => own.intro)?.intro;
  const tick: Tick = { time: 0, pointer: undefined, elapsed: 0, reducedMotion: false, legibility };

  function draw(time: number, pointer: Pointer | undefined, elapsed: number, reducedMotion = false): boolean {
    tick.time = loop ? wrap(time, loop) : time;
    tick.pointer = pointer;
    tick.elapsed = elapsed;
    tick.reducedMotion = reducedMotion;
    points.set(rest.points);
    colors.set(ownColors);
    if (ownStrokes) strokeColors.set(ownStrokes);
    motion?.(joined, tick.time, pointer);

    let easing = false;
    for (let i = 0; i < steps.length; i++) if (steps[i](tick)) easing = true;
    return easing;
  }

  return {
    frame,
    draw,
    kept,
    intro,
    guard: legibility.contrast?.guard,
    animated: (traits?.moves?.(options) ?? !!motion) || any('moves') || !!(intro && loop),
    interactive: !!traits?.followsPointer?.(options) || any('followsPointer'),
  };
}
