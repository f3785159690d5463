import { smoothstep } from '../mesh/noise.js';
import { moveWithinRoom } from '../mesh/move-within-room.js';
import { pinOutline } from '../mesh/room.js';
import { sameValue } from '../options/same-value.js';
import { copyFrame, type Frame } from '../patterns/frame.js';
import type { Scene } from '../patterns/scene.js';
import { canvasSurface } from '../render/canvas-surface.js';
import { FILL_PARENT, type Surface } from '../render/surface.js';

export interface Morph {
  /** Starts from the picture on screen. `to` must have been drawn once. */
  start(from: Scene, to: Scene, duration: number, pixelRatio: number): void;
  /** Pulls a freshly drawn frame back toward the old picture. Returns whether the morph goes on. */
  blend(frame: Frame, elapsed: number): boolean;
  /** Gives the element that shows the new picture its share of a cross-fade. */
  fade(element: Surface['element']): void;
}

/** An old picture on its way out. `weight` is its opacity when the current morph began. */
interface Ghost {
  surface: Surface;
  weight: number;
}

/** Fainter pictures than this are dropped when a morph is interrupted, which bounds their number. */
const LEAST_WEIGHT = 0.1;

function blendColors(colors: Uint8ClampedArray, from: Uint8ClampedArray, remaining: number): void {
  for (let i = 0; i < colors.length; i += 4) {
    // Weighted by alpha, so that a clear triangle lends no color.
    const old = from[i + 3] * remaining;
    const alpha = old + colors[i + 3] * (1 - remaining);
    for (let j = i; j < i + 3; j++) colors[j] += (from[j] - colors[j]) * (alpha ? old / alpha : remaining);
    colors[i + 3] = alpha;
  }
}

/** Returns a step that moves a frame's points by a share of `travel`, with no triangle turning over. */
function slider(frame: Frame, travel: Float32Array) {
  const pins = pinOutline(frame, frame);
  const room = pins.slice();
  const offsets = travel.slice();
  return (share: number): void => {
    for (let i = 0; i < travel.length; i++) offsets[i] = travel[i] * share;
    moveWithinRoom(frame, offsets, pins, room);
  };
}

const paintOf = (frame: Frame) => [
  frame.fill,
  frame.strokeWidth,
  frame.background,
  frame.overlapping,
  frame.points.length,
];

/**
 * Where old and new have the same triangles, each one's corners and color change over. Otherwise
 * the old picture stays in `layer` and fades out; if both have the same vertices, as after a change
 * of seed, these also slide from their old places to their new ones in both pictures.
 */
export function createMorph(layer: HTMLElement): Morph {
  let ghosts: Ghost[] = [];
  let step: ((frame: Frame) => void) | undefined;
  let progress = 1;
  let remaining = 0;
  let seconds = 0;
  let interrupted = false;

  const ghostShare = () => ghosts.reduce((sum, ghost) => sum + ghost.weight * remaining, 0);

  function keepGhosts(): void {
    ghosts = ghosts.filter((ghost) => {
      ghost.weight *= remaining;
      if (ghost.weight >= LEAST_WEIGHT) return true;
      ghost.surface.element.remove();
      ghost.surface.dispose?.();
      return false;
    });
  }

  function crossFade(
    old: Frame,
    next: Frame,
    travel: Float32Array | undefined,
    weight: number,
    pixelRatio: number,
  ) {
    const surface = canvasSurface(layer.ownerDocument);
    const ghost = copyFrame(old);
    surface.draw(ghost, pixelRatio);
    surface.element.style.cssText = FILL_PARENT;
    layer.append(surface.element);
    ghosts.push({ surface, weight });
    if (!travel) return undefined;
    const slideGhost = slider(ghost, travel);
    const slideNext = slider(next, travel);
    return () => {
      slideNext(remaining);
      ghost.points.set(old.points);
      slideGhost(remaining - 1);
      surface.draw(ghost, pixelRatio);
    };
  }

  return {
    start(from, to, duration, pixelRatio) {
      const old = from.frame;
      const next = to.frame;
      const weight = 1 - ghostShare();
      keepGhosts();
      const { triangles } = to.mesh;
      // An offset rather than a starting place, so that drift carries on through the morph.
      const travel = next.points.map((coordinate, i) => old.points[i] - coordinate);

      if (sameValue(paintOf(old), paintOf(next)) && sameValue(triangles, from.mesh.triangles)) {
        step = ({ points, colors, strokeColors }) => {
          for (let i = 0; i < points.length; i++) points[i] += travel[i] * remaining;
          blendColors(colors, old.colors, remaining);
          if (strokeColors !== colors) blendColors(strokeColors, old.strokeColors, remaining);
        };
      } else {
        const sameVertices =
          old.points.length === next.points.length &&
          old.triangles === from.mesh.triangles &&
          next.triangles === triangles;
        step =
          weight < LEAST_WEIGHT
            ? undefined
            : crossFade(old, next, sameVertices ? travel : undefined, weight, pixelRatio);
      }
      interrupted = progress < 1;
      progress = 0;
      seconds = duration;
    },

    blend(frame, elapsed) {
      if (progress >= 1) return false;
      progress = Math.min(1, progress + elapsed / seconds);
      // A morph that interrupts another starts at full speed, or a dragged slider would never move the picture.
      remaining = interrupted ? (1 - progress) ** 2 : 1 - smoothstep(progress);
      if (progress < 1) step?.(frame);
      else {
        keepGhosts();
        step = undefined;
      }
      return progress < 1;
    },

    fade({ style }) {
      // Added together, the pictures' alphas sum to 1; laid over each other, they would let the page through.
      const blendMode = ghosts.length ? 'plus-lighter' : '';
      for (const { surface, weight } of ghosts) {
        Object.assign(surface.element.style, { opacity: weight * remaining, mixBlendMode: blendMode });
      }
      style.opacity = blendMode && `${1 - ghostShare()}`;
      style.mixBlendMode = blendMode;
    },
  };
}
