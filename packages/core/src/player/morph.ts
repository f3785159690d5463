import { smoothstep } from '../mesh/noise.js';
import { moveWithinRoom } from '../mesh/move-within-room.js';
import { pinOutline } from '../mesh/room.js';
import { sameValue } from '../options/same-value.js';
import { copyFrame, paintsOf, type Frame } from '../frame/frame.js';
import { sharesVertices, topologyOf } from '../frame/topology.js';
import type { Reshaping } from '../effects/shards/reshape.js';
import type { Scene } from '../engine/scene.js';

/** The new picture's style in a cross-fade, and the old picture while it lasts. */
export interface Fade {
  style: object;
  /** What to show in place of the new picture, while one shape becomes the next. */
  frame?: Frame;
  outgoing?: { frame: Frame; revision: number; style: object };
}

export interface Morph {
  /** 'hurrying' is a cross-fade that another change is waiting for. */
  state: 'idle' | 'blending' | 'reshaping' | 'fading' | 'hurrying';
  /** Starts from the picture on screen. `to` must have been drawn once. */
  start(from: Scene, to: Scene, duration: number): void;
  /** Pulls a freshly drawn frame back toward the old picture. Returns whether the morph goes on. */
  blend(scene: Scene, elapsed: number): boolean;
  fade(): Fade;
  /** Speeds up a cross-fade, and returns whether there is one. A third picture would cost a third canvas, so a change waits for it. */
  hurry(): boolean;
  stop(): void;
}

/** The most seconds that a cross-fade takes while a change is waiting. */
const HURRIED = 0.15;

/** The share of a transition in which nothing has visibly moved. */
const JUST_BEGUN = 0.04;

function blendColors(colors: Uint8ClampedArray, from: Uint8ClampedArray, remaining: number): void {
  for (let i = 0; i < colors.length; i += 4) {
    // Weighted by alpha, so that a clear triangle lends no color.
    const old = from[i + 3] * remaining;
    const alpha = old + colors[i + 3] * (1 - remaining);
    for (let j = i; j < i + 3; j++) colors[j] += (from[j] - colors[j]) * (alpha ? old / alpha : remaining);
    colors[i + 3] = alpha;
  }
}

/** Returns a step that moves a frame's points by a share of `travel`, without flipping a triangle. */
function slider(frame: Frame, travel: Float32Array) {
  const pins = pinOutline(frame, frame);
  const room = pins.slice();
  const offsets = travel.slice();
  return (share: number): void => {
    for (let i = 0; i < travel.length; i++) offsets[i] = travel[i] * share;
    moveWithinRoom(frame, offsets, pins, room);
  };
}

/** Whether a frame hides all that is behind it. Triangles that share their vertices leave no gaps. */
function isSolid(frame: Frame): boolean {
  const { width, height, points, colors } = frame;
  if (frame.background?.[3] === 255) return true;
  const isJoined = frame.fill && topologyOf(frame) === 'tiled' && sharesVertices(frame);
  const reaches = (corner: number) =>
    points.some((x, i) => {
      const y = points[i + 1];
      return !(i & 1) && (corner & 1 ? x >= width : x <= 0) && (corner & 2 ? y >= height : y <= 0);
    });
  return isJoined && colors.every((byte, i) => i % 4 < 3 || byte === 255) && [0, 1, 2, 3].every(reaches);
}

const easeOut = (share: number) => 1 - (1 - share) ** 2;

const paintOf = (frame: Frame) => [
  frame.fill,
  frame.strokeWidth,
  frame.background,
  frame.overlapping,
  frame.points.length,
  !frame.washes,
];

/**
 * Where old and new have the same triangles, each one's corners and color change over. Otherwise
 * the old picture stays as a copy and fades out; if both have the same vertices, as after a change
 * of seed, these also slide from their old places to their new ones in both pictures. A pattern
 * with a `reshape` of its own has that in place of the fade.
 */
export function createMorph(): Morph {
  let revision = 0;
  let outgoing: Frame | undefined;
  let reshaping: Reshaping | undefined;
  let areShardsLoose = false;
  let areSolid = false;
  let step: ((frame: Frame) => void) | undefined;
  let ease = smoothstep;
  let seconds = 0;
  let progress = 1;
  /** The old picture's share. */
  let remaining = 0;
  /** Seconds for which a change has waited, which it then makes up for. */
  let waited = 0;

  function blendInPlace(old: Frame, next: Frame, travel: Float32Array) {
    const paints = paintsOf(next);
    return (frame: Frame) => {
      const { points, washes } = frame;
      for (let i = 0; i < points.length; i++) points[i] += travel[i] * remaining;
      for (let i = 0; washes && old.washes && i < washes.length; i++)
        washes[i] += (old.washes[i] - washes[i]) * remaining;
      for (const name of paints) blendColors(frame[name], old[name], remaining);
    };
  }

  function slideBoth(old: Frame, copy: Frame, next: Frame, travel: Float32Array) {
    const slideCopy = slider(copy, travel);
    const slideNext = slider(next, travel);
    return () => {
      slideNext(remaining);
      copy.points.set(old.points);
      slideCopy(remaining - 1);
      revision++;
    };
  }

  const morph: Morph = {
    state: 'idle',

    start(from, to, duration) {
      const old = from.frame;
      const next = to.frame;
      const { triangles } = to.mesh;
      // An offset rather than a starting place, so that drift carries on through the morph.
      const travel = next.points.map((coordinate, i) => old.points[i] - coordinate);
      // A morph that interrupts another starts at full speed, or a dragged slider would never move the picture.
      ease = morph.state === 'idle' ? smoothstep : easeOut;
      // A new box for the same change, a frame later, finds the shards still in their places.
      areShardsLoose = !!reshaping && (areShardsLoose || progress > JUST_BEGUN);
      seconds = Math.max(duration - waited, duration / 2);
      progress = 0;
      waited = 0;

      // A landscape's triangles and vertices trade places as it moves, so they cannot be paired.
      const pairs = ![old, next].map(topologyOf).includes('landscape');
      const isSameMesh = sameValue(triangles, from.mesh.triangles);
      const reshape = from.pattern.traits?.reshape && to.pattern.traits?.reshape;
      const shown = reshaping?.frame;
      reshaping = reshape && (shown || !isSameMesh) ? reshape(shown ?? old, next, areShardsLoose) : undefined;
      if (reshaping) {
        morph.state = 'reshaping';
        outgoing = undefined;
        step = undefined;
      } else if (pairs && sameValue(paintOf(old), paintOf(next)) && isSameMesh) {
        morph.state = 'blending';
        outgoing = undefined;
        step = blendInPlace(old, next, travel);
      } else {
        const sameVertices =
          pairs &&
          !shown &&
          old.points.length === next.points.length &&
          old.triangles === from.mesh.triangles &&
          next.triangles === triangles;
        morph.state = 'fading';
        outgoing = copyFrame(shown ?? old);
        areSolid = isSolid(old) && isSolid(next);
        revision++;
        step = sameVertices ? slideBoth(old, outgoing, next, travel) : undefined;
      }
    },

    blend({ frame, guard }, elapsed) {
      if (morph.state === 'idle') return false;
      const isHurried = morph.state === 'hurrying';
      if (isHurried) waited += elapsed;
      progress += elapsed / (isHurried ? Math.min(HURRIED, seconds / 2) : seconds);
      if (progress >= 1) {
        end();
        return false;
      }
      remaining = 1 - ease(progress);
      step?.(frame);
      reshaping?.draw(progress, guard);
      guard?.apply((reshaping?.frame ?? frame).colors);
      return true;
    },

    fade() {
      // Laid over each other, pictures would let the page through, so they are added and their alphas sum to 1.
      // Without a GPU that halves the page's frame rate, and for solid ones it comes to the same.
      const adds = !!outgoing && !areSolid;
      const mixBlendMode = adds ? 'plus-lighter' : '';
      return {
        frame: reshaping?.frame,
        style: { opacity: adds ? 1 - remaining : '', mixBlendMode },
        outgoing: outgoing && {
          frame: outgoing,
          revision,
          style: { opacity: remaining, mixBlendMode, zIndex: 1 },
        },
      };
    },

    hurry() {
      if (outgoing) morph.state = 'hurrying';
      return !!outgoing;
    },

    stop() {
      end();
      waited = 0;
    },
  };

  function end(): void {
    morph.state = 'idle';
    reshaping = undefined;
    outgoing = undefined;
    step = undefined;
  }

  return morph;
}
