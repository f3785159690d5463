import { random } from '../../mesh/noise.js';

/** One of the triangles that are stacked on a point to make its dot and its glow. */
export interface Petal {
  /** x, y per corner, from the point. */
  corners: number[];
  alpha: number;
  /** How far toward white it goes on a dark background, from 0 to 1. */
  heat: number;
  isGlow?: boolean;
}

/** The share of points that glow. */
const STARS = 0.15;

/** The radius of a glow on the nearest points, in dot sizes. */
export const GLOW = 10;

const GLOW_PETALS = 18;

/** Turning by this share again and again never lines two petals up. */
const GOLDEN = 0.618034;

/** Under this radius in pixels, a nine-pointed star passes for a disk. */
const SPECK = 2.6;

/** A triangle in a circle: one corner at `turn`, and the others `spread` of a turn to either side. */
function inscribed(radius: number, turn: number, spread = 1 / 3): number[] {
  const [a, b, c] = [turn, turn - spread, turn + spread].map((turns) => turns * 2 * Math.PI);
  return [Math.cos(a), Math.sin(a), Math.cos(b), Math.sin(b), Math.cos(c), Math.sin(c)].map(
    (value) => value * radius,
  );
}

/** Triangles that lie side by side show seams, so these overlap. */
function disk(radius: number, turn: number, heat: number): Petal[] {
  if (radius < SPECK)
    return [0, 1, 2].map((i) => ({ corners: inscribed(radius * 1.35, turn + i / 9), alpha: 0.7, heat }));
  // Each side of a polygon, lengthened to overlap the next, and joined to the corner across from it.
  const sides = 2 * Math.round(2.4 * Math.sqrt(radius)) + 1;
  return Array.from({ length: sides }, (_, i) => ({
    corners: inscribed(radius, turn + i / sides, 0.5 - 0.62 / sides),
    alpha: 1,
    heat,
  }));
}

/** Faint triangles whose corners stick out alone and whose middles pile up, which makes a soft light. */
const glow = (radius: number, turn: number): Petal[] =>
  Array.from({ length: GLOW_PETALS }, (_, i) => {
    const inward = i / (GLOW_PETALS - 1);
    const corners = inscribed(radius * 0.2 ** inward, turn + (i * GOLDEN) / 3);
    return { corners, alpha: 0.016 + 0.15 * inward ** 2, heat: 0.2 * inward, isGlow: true };
  });

/** The triangles of the point with this key, from the lowest to the topmost. */
export function petalsOf(key: number, dotSize: number): Petal[] {
  const rank = random(key, 2);
  const turn = random(key, 3);
  return rank < 1 - STARS
    ? disk(dotSize * (0.48 + 0.36 * rank ** 3), turn, 0.45)
    : [...glow(dotSize * GLOW, turn), ...disk(dotSize * 0.95, turn, 0.85)];
}
