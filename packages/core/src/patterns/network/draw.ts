import { squaredLength } from '../../mesh/mesh.js';
import { clamp } from '../../mesh/noise.js';
import type { Frame } from '../../frame/frame.js';
import { GLOW } from './dots.js';
import type { Net } from './net.js';
import type { Context } from './options.js';
import type { Points } from './wander.js';

/** Its colors come with the most alpha that each triangle may have. */
export type Target = Pick<Frame, 'points' | 'colors'>;

/** The net at one moment. */
export interface Pose extends Points {
  /** How strongly each line shows, from 0 to 1. */
  strengths: Float32Array;
  /** For each point, one bit for each side of the view that it lies beyond. What is out of view is left clear. */
  sides: Uint8Array;
}

/** How far the nearest points stand out from the farthest, in cells. */
const RELIEF = 3;

/** Faces are panes of glass: those that tilt toward a light at the top left catch it. */
function drawFaces({ points, colors }: Target, { faces, firstLine }: Net, pose: Pose, relief: number): void {
  const { places, nearness, strengths, sides } = pose;
  points.set(places);
  for (let face = 0, i = 0; face < firstLine; face++, i += 6) {
    const a = faces[i];
    const b = faces[i + 1];
    const c = faces[i + 2];
    const strength = Math.min(strengths[faces[i + 3]], strengths[faces[i + 4]], strengths[faces[i + 5]]);
    if (!strength || sides[a] & sides[b] & sides[c]) {
      colors[face * 4 + 3] = 0;
      continue;
    }
    const abX = places[b * 2] - places[a * 2];
    const abY = places[b * 2 + 1] - places[a * 2 + 1];
    const abZ = (nearness[b] - nearness[a]) * relief;
    const acX = places[c * 2] - places[a * 2];
    const acY = places[c * 2 + 1] - places[a * 2 + 1];
    const acZ = (nearness[c] - nearness[a]) * relief;
    const normalX = abY * acZ - acY * abZ;
    const normalY = acX * abZ - abX * acZ;
    const normalZ = abX * acY - acX * abY;
    const size = Math.sqrt(2 * (normalX * normalX + normalY * normalY + normalZ * normalZ));
    const tilt = (normalX + normalY) / (normalZ < 0 ? size : -size);
    const near = clamp((nearness[a] + nearness[b] + nearness[c]) / 3);
    colors[face * 4 + 3] *= strength * (0.22 + 0.78 * near) * (0.56 + 0.44 * tilt);
  }
}

/**
 * A line is a thin four-sided shape cut along its diagonal. Each half is wide at one end and has
 * that end's color, so that the line shades from one to the other.
 */
function drawLines({ points, colors }: Target, { lines, firstLine }: Net, pose: Pose, width: number): void {
  const { places, nearness, strengths, sides } = pose;
  for (let line = 0, i = places.length; line < strengths.length; line++, i += 8) {
    const from = lines[line * 3];
    const to = lines[line * 3 + 1];
    const fromX = places[from * 2];
    const fromY = places[from * 2 + 1];
    const toX = places[to * 2];
    const toY = places[to * 2 + 1];
    const scale = width / 2 / Math.sqrt(squaredLength(places, from, to));
    const atFrom = (0.7 + 0.6 * nearness[from]) * scale;
    const atTo = (0.7 + 0.6 * nearness[to]) * scale;
    points[i] = fromX + (fromY - toY) * atFrom;
    points[i + 1] = fromY + (toX - fromX) * atFrom;
    points[i + 2] = fromX - (fromY - toY) * atFrom;
    points[i + 3] = fromY - (toX - fromX) * atFrom;
    points[i + 4] = toX - (fromY - toY) * atTo;
    points[i + 5] = toY - (toX - fromX) * atTo;
    points[i + 6] = toX + (fromY - toY) * atTo;
    points[i + 7] = toY + (toX - fromX) * atTo;

    const strength = sides[from] & sides[to] ? 0 : strengths[line];
    const alpha = (firstLine + line * 2) * 4 + 3;
    colors[alpha] *= strength * Math.min(1, 0.36 + 0.64 * nearness[from]);
    colors[alpha + 4] *= strength * Math.min(1, 0.36 + 0.64 * nearness[to]);
  }
}

function drawDots({ points, colors }: Target, net: Net, { places, nearness }: Pose, context: Context): void {
  const { dots, petalCorners, firstPetal } = net;
  const margin = GLOW * context.options.dotSize;
  const start = points.length - petalCorners.length;
  let petal = 0;
  for (let dot = 0; dot < dots.length; dot++) {
    const { point, petals } = dots[dot];
    const x = places[point * 2];
    const y = places[point * 2 + 1];
    const scale = Math.min(1, 0.6 + 0.34 * nearness[point]);
    const inView = x > -margin && y > -margin && x < context.width + margin && y < context.height + margin;
    const strength = inView ? Math.min(1, 0.5 + 0.9 * nearness[point]) : 0;
    const end = petal + petals.length;
    for (let i = petal * 6; i < end * 6; i += 2) {
      points[start + i] = x + petalCorners[i] * scale;
      points[start + i + 1] = y + petalCorners[i + 1] * scale;
    }
    for (; petal < end; petal++) colors[(firstPetal + petal) * 4 + 3] *= strength;
  }
}

/** Places every triangle, the clear ones too, since a transition may still be showing them. */
export function draw(target: Target, net: Net, pose: Pose, context: Context): void {
  const { width, height, options } = context;
  const { places, sides } = pose;
  const margin = options.lineWidth;
  for (let point = 0; point < sides.length; point++) {
    const x = places[point * 2];
    const y = places[point * 2 + 1];
    sides[point] =
      (x < -margin ? 1 : x > width + margin ? 2 : 0) | (y < -margin ? 4 : y > height + margin ? 8 : 0);
  }
  drawFaces(target, net, pose, options.cellSize * RELIEF);
  drawLines(target, net, pose, options.lineWidth);
  drawDots(target, net, pose, context);
}
