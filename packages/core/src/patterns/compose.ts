import { contrastGuard, type ContrastGuard } from '../color/contrast.js';
import type { ReadColor } from '../color/rgba.js';
import { drift } from '../effects/drift.js';
import type { Pointer } from '../effects/effect.js';
import { lighting } from '../effects/light.js';
import { fadeRevealed, scaleRevealed, stepReveal } from '../effects/reveal.js';
import { shimmer } from '../effects/shimmer.js';
import type { KeyedMesh, Size } from '../mesh/mesh.js';
import { limitRoom, pinOutline } from '../mesh/room.js';
import type { Frame } from './frame.js';
import type { ResolvedPatternOptions } from './pattern-options.js';

/** What effects work out from a mesh, kept with it so that it outlives a change of options. */
export interface MeshCache {
  pins?: Float32Array;
  /** How much of each triangle a reveal shows now. */
  shown?: Float32Array;
}

export interface Composer {
  /** Rewritten by each `draw`. */
  frame: Frame;
  /**
   * Runs the effects. `elapsed` is the seconds since the last picture, for those that ease; Infinity
   * ends all easing. Returns whether any is still under way.
   */
  draw(time: number, pointer: Pointer | undefined, elapsed: number): boolean;
  /** Whether the picture changes with time. */
  animated: boolean;
  /** Whether it changes with the pointer. */
  interactive: boolean;
  guard: ContrastGuard | undefined;
}

interface Stages extends Size {
  mesh: KeyedMesh & MeshCache;
  colors: Uint8ClampedArray;
  motion: ((frame: Frame, time: number) => void) | undefined;
}

/** The last stage: sets up every buffer that the effects need, so that drawing allocates nothing. */
export function compose(stages: Stages, options: ResolvedPatternOptions, readColor: ReadColor): Composer {
  const { width, height, mesh: rest, motion } = stages;
  const { fill, opacity, drift: wander, shimmer: pulse, pointer: touch, reveal, contrast, effect } = options;
  const mesh = { ...rest, width, height, points: rest.points.slice() };
  const count = rest.triangleKeys.length;
  const colors = new Uint8ClampedArray(count * 4);
  const overlapping = !!rest.overlapping;

  const stroke = options.strokeColor ? readColor(options.strokeColor, 'strokeColor') : undefined;
  const strokes = stroke && colors.map((_, i) => stroke[i & 3] * ((i & 3) < 3 ? 1 : opacity));
  const strokeColors = strokes?.slice() ?? colors;
  const background = options.background ? readColor(options.background, 'background') : undefined;
  const strokeWidth = options.strokeWidth ?? (stroke || !fill ? 1 : 0);

  const glowing = touch && touch.mode === 'glow' && touch;
  const pushing = !glowing && touch;
  const pins = wander || pushing ? (rest.pins ??= pinOutline(rest, stages)) : undefined;
  const room = wander && pins?.slice();
  if (room) limitRoom(rest, room);

  const lights = [options.light || []].flat();
  const shade =
    options.light &&
    lighting(
      mesh,
      lights,
      lights.map((light) => readColor(light.color, 'light.color')),
      'tile' in options && options.tile === true,
    );

  const shown = (rest.shown = reveal ? (rest.shown ?? new Float32Array(count).fill(NaN)) : undefined);
  // Shrinking triangles part from their neighbors, so each gets three vertices of its own.
  const corners = reveal && reveal.style === 'scale' && new Float32Array(count * 6);
  const triangles = corners ? rest.triangles.map((_, index) => index) : rest.triangles;

  const guard = contrast
    ? contrastGuard({
        text: readColor(contrast.against, 'contrast.against'),
        ratio: contrast.ratio,
        background,
        overlapping,
        colors: stages.colors,
      })
    : undefined;

  const shared = { width, height, colors, fill, strokeWidth, strokeColors, background, overlapping };
  const whole: Frame = { ...shared, points: mesh.points, triangles: rest.triangles };
  const frame: Frame = { ...shared, points: corners || mesh.points, triangles };

  function draw(time: number, pointer: Pointer | undefined, elapsed: number): boolean {
    mesh.points.set(rest.points);
    colors.set(stages.colors);
    motion?.(whole, time);

    if (room && pins) {
      if (motion) {
        room.set(pins);
        limitRoom(mesh, room);
      }
      drift(mesh, room, wander, time);
    }
    if (pushing && pins && pointer?.presence) pointer.push(mesh, pins, pushing);

    if (shade) shade(colors, pointer, wander ? wander.amount : 0, wander ? (time * wander.speed) / 10 : 0);
    if (pulse) shimmer(colors, rest.triangleKeys, pulse, time);
    for (let i = 3; opacity < 1 && i < colors.length; i += 4) colors[i] *= opacity;
    // Room is kept for the glow at all times, or the whole picture would dim as the pointer arrives.
    const keep = guard?.measure(colors, glowing ? glowing.strength : 0);
    if (glowing && pointer?.presence) pointer.glow(mesh, colors, glowing);

    if (strokes) strokeColors.set(strokes);

    let easing = false;
    if (reveal && shown) {
      easing = stepReveal(mesh, shown, reveal, pointer, elapsed);
      fadeRevealed(colors, shown, reveal);
      if (stroke) fadeRevealed(strokeColors, shown, reveal);
      if (corners) scaleRevealed(mesh, shown, corners);
    }

    effect?.(frame, time);
    guard?.apply(frame.colors, keep);
    return easing;
  }

  return {
    frame,
    draw,
    guard,
    animated:
      !!(motion || effect) || [wander, pulse].some((moving) => moving && moving.amount && moving.speed),
    interactive: !!touch || [reveal, ...lights].some((follower) => follower && follower.follow),
  };
}
