export interface Level {
  /** The share of the full pixel ratio. */
  scale: number;
  /** The most draws a second. */
  rate: number;
}

/** From the best to the cheapest: resolution goes first, then rate. The last holds a sharp, still picture. */
export const LEVELS: readonly Level[] = [
  { scale: 1, rate: Infinity },
  { scale: 0.75, rate: Infinity },
  { scale: 0.5, rate: Infinity },
  { scale: 0.5, rate: 60 },
  { scale: 0.5, rate: 30 },
  { scale: 0.5, rate: 20 },
  { scale: 0.5, rate: 15 },
  { scale: 0.5, rate: 10 },
  { scale: 1, rate: 0 },
];

export const HELD = LEVELS.length - 1;

/** Below this, edges look blurred on any screen. */
const LEAST_RATIO = 0.75;

/** The pixel ratio to draw with at a level. */
export const ratioAt = (level: number, fullRatio: number): number =>
  Math.max(fullRatio * LEVELS[level].scale, Math.min(fullRatio, LEAST_RATIO));
