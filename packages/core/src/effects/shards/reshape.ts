import type { ContrastGuard } from '../../color/contrast.js';
import { copyFrame, paintsOf, type Frame } from '../../frame/frame.js';
import { GLINT_STARTS, SHADE, SHEEN_SIZE } from '../../frame/sheen.js';
import { centroid, doubleArea } from '../../mesh/mesh.js';
import { clamp, random, smoothstep } from '../../mesh/noise.js';
import { pairShards, type Pair, type Place } from './pair-shards.js';
import { safeWayOf, Shard, within } from './shard.js';

/** One picture on its way to another, in a frame of its own, as the two differ in their number of triangles. */
export interface Reshaping {
  frame: Frame;
  /** Draws it at a progress from 0 to 1. The new picture may have been drawn again meanwhile. */
  draw(progress: number, guard?: ContrastGuard): void;
}

/** The share of the transition over which the shards set off, from left to right. */
const STAGGER = 0.34;

/** How far a shard swerves from the straight line, in lengths of the view's shorter side. */
const SWERVE = 0.15;

const placesOf = (frame: Frame): Place[] =>
  Array.from({ length: frame.triangles.length / 3 }, (_, triangle) => ({
    triangle,
    x: centroid(frame, triangle, 0),
    y: centroid(frame, triangle, 1),
  }));

const cornerOf = ({ points, triangles }: Frame, triangle: number, corner: number, axis: number): number =>
  points[triangles[triangle * 3 + (corner % 3)] * 2 + axis];

/** The old corner that is to become the first new one, so that the shard turns least. */
function firstCorner(old: Frame, next: Frame, { from, to }: Pair): number {
  const agreements = [0, 1, 2].map((first) => {
    let sum = 0;
    for (let corner = 0; corner < 3; corner++) {
      sum +=
        (cornerOf(old, from.triangle, first + corner, 0) - from.x) * cornerOf(next, to.triangle, corner, 0);
      sum +=
        (cornerOf(old, from.triangle, first + corner, 1) - from.y) * cornerOf(next, to.triangle, corner, 1);
    }
    return sum;
  });
  return agreements.indexOf(Math.max(...agreements));
}

/** A frame like `next` with room for `count` triangles, each with corners of its own. */
function blankLike(next: Frame, count: number): Frame {
  const colors = new Uint8ClampedArray(count * 4);
  return {
    ...next,
    points: new Float32Array(count * 6),
    triangles: new Uint32Array(count * 3).map((_, index) => index),
    colors,
    strokeColors: next.strokeColors === next.colors ? colors : colors.slice(),
    washes: next.washes && new Float32Array(count * SHEEN_SIZE),
  };
}

/** Moves triangle `slot` of a frame by `share` toward the colors and sheen of another's triangle, read from corner `first`. */
function paintToward(
  frame: Frame,
  slot: number,
  other: Frame,
  triangle: number,
  share: number,
  first = 0,
): void {
  const { colors, strokeColors, washes } = frame;
  for (let i = 0, at = slot * 4; i < 4; i++, at++) {
    colors[at] += (other.colors[triangle * 4 + i] - colors[at]) * share;
    if (strokeColors !== colors)
      strokeColors[at] += (other.strokeColors[triangle * 4 + i] - strokeColors[at]) * share;
  }
  const goal = other.washes;
  if (!washes || !goal) return;
  for (let i = 0, at = slot * SHEEN_SIZE; i < SHEEN_SIZE; i++, at++) {
    // All but the two tints belong to corners.
    const source = !first || (i >= SHADE && i < GLINT_STARTS) ? i : i - (i % 3) + ((i + first) % 3);
    washes[at] += (goal[triangle * SHEEN_SIZE + source] - washes[at]) * share;
  }
}

/** Each pair as it sets off. */
function startOf(old: Frame, next: Frame, pairs: Pair[]): Frame {
  const start = blankLike(next, pairs.length);
  pairs.forEach((pair, slot) => {
    const { from, to, role } = pair;
    const first = role === 'moving' ? firstCorner(old, next, pair) : 0;
    for (let i = 0; i < 6; i++) {
      const center = i & 1 ? from.y : from.x;
      start.points[slot * 6 + i] =
        role === 'arriving' ? center : cornerOf(old, from.triangle, first + (i >> 1), i & 1);
    }
    if (role === 'arriving') paintToward(start, slot, next, to.triangle, 1);
    else paintToward(start, slot, old, from.triangle, 1, first);
  });
  return start;
}

/**
 * Sends each shard of `shown` to a nearby place in `next`. A picture of another size is first stretched to the new one.
 * If `isUnderway`, the shards are in the air already, and all go on at once.
 */
export function reshape(shown: Frame, next: Frame, isUnderway: boolean): Reshaping {
  const { width, height } = next;
  const old = copyFrame(shown);
  old.points = old.points.map((value, i) => value * (i & 1 ? height / old.height : width / old.width));
  const visible = placesOf(old).filter(({ triangle }) => doubleArea(old, triangle));
  const pairs = pairShards(visible, placesOf(next));
  const start = startOf(old, next, pairs);
  const frame = blankLike(next, pairs.length);
  const paints = paintsOf(frame);
  const shard = new Shard(frame);
  shard.size = 1;
  const stagger = isUnderway ? 0 : STAGGER;
  const swerve = Math.min(width, height) * SWERVE;

  function move(slot: number, progress: number): void {
    const { from, to, role } = pairs[slot];
    const delay = (clamp(from.x / width) * 0.7 + random(slot, 60) * 0.3) * stagger;
    const own = clamp((progress - delay) / (1 - stagger));
    const share = isUnderway ? 1 - (1 - own) * (1 - own) : smoothstep(own);
    for (let i = 0, at = slot * 6; i < 6; i++, at++) {
      const center = i & 1 ? to.y : to.x;
      const goal = role === 'leaving' ? center : cornerOf(next, to.triangle, i >> 1, i & 1);
      frame.points[at] = start.points[at] + (goal - start.points[at]) * share;
    }
    if (role !== 'leaving') paintToward(frame, slot, next, to.triangle, share);

    shard.load(slot);
    if ((role === 'arriving' && !share) || (role === 'leaving' && share === 1)) return shard.hide();
    const loose = 4 * share * (1 - share);
    if (!loose) return;
    shard.looseness = loose;
    shard.offsetX = within((random(slot, 61) - 0.5) * swerve, shard.x, width) * loose;
    shard.offsetY = within((random(slot, 62) - 0.5) * swerve, shard.y, height) * loose;
    shard.spin = (random(slot, 63) - 0.5) * 0.35 * loose;
    shard.tumble = (0.04 + 0.14 * random(slot, 64)) * loose;
    shard.axis = random(slot, 65);
    shard.place();
  }

  return {
    frame,
    draw(progress, guard) {
      for (const name of paints) frame[name].set(start[name]);
      frame.washes?.set(start.washes ?? []);
      shard.safeWay = safeWayOf(guard);
      for (let slot = 0; slot < pairs.length; slot++) move(slot, progress);
    },
  };
}
