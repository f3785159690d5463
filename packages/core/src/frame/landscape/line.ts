/** Edges this many pixels apart are the same edge. */
export const TOUCHING = 1e-3;

/** A straight line on the screen that is not vertical. */
export interface Line {
  slope: number;
  /** Its y where x is 0. */
  base: number;
}

export const heightOf = ({ slope, base }: Line, x: number): number => base + slope * x;

/** Makes `line` the one through the points at two offsets in `points`, from left to right. */
export function drawThrough(line: Line, points: Float32Array, left: number, right: number): void {
  line.slope = (points[right + 1] - points[left + 1]) / (points[right] - points[left]);
  line.base = points[left + 1] - line.slope * points[left];
}

/** Where two lines cross between `from` and `to`; `to` if they do not, or only touch. */
export function firstCrossing(a: Line, b: Line, from: number, to: number): number {
  const before = heightOf(a, from) - heightOf(b, from);
  const after = heightOf(a, to) - heightOf(b, to);
  if (before * after >= 0 || Math.min(Math.abs(before), Math.abs(after)) < TOUCHING) return to;
  const crossing = from + ((to - from) * before) / (before - after);
  return crossing > from ? crossing : to;
}
