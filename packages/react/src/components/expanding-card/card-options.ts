import { TriangleKitError, type LowPolyOptions } from '@triangle-kit/core';
import type { Box, Point } from './geometry.js';

type Coordinate = number | `${number}%`;

export interface MotionOptions {
  /**
   * The shape that the cover shrinks to: a circle, a triangle of the backdrop, or `[x, y]` points
   * in the cover, as pixels or percentages.
   */
  clip?: 'circle' | 'triangle' | readonly (readonly [Coordinate, Coordinate])[];
  /** The `lowPoly` options of the backdrop. The card sets `reveal` itself, and a larger default `cellSize` for a triangle clip. */
  backdrop?: Omit<LowPolyOptions, 'reveal'>;
  /** Hides the backdrop inside the card's circle, and shows the rest. */
  invert?: boolean;
  /** Seconds that opening or closing takes. */
  duration?: number;
  /** Called with the card's box in the window on each frame that it moves. */
  onMove?: (box: Box) => void;
}

export const CARD_DEFAULTS = {
  clip: 'circle',
  invert: false,
  duration: 1.4,
  defaultOpen: false,
  closeLabel: 'Close',
} as const;

const isCoordinate = (value: unknown) => /^-?\d*\.?\d+%?$/.test(String(value));

/** The first of the options that is not allowed, as an error. */
export function findProblem({
  clip = CARD_DEFAULTS.clip,
  duration = CARD_DEFAULTS.duration,
}: MotionOptions): TriangleKitError | undefined {
  const isPolygon =
    Array.isArray(clip) &&
    clip.length >= 3 &&
    clip.every((point) => Array.isArray(point) && point.length === 2 && point.every(isCoordinate));
  if (clip !== 'circle' && clip !== 'triangle' && !isPolygon) {
    return new TriangleKitError(
      'clip',
      `expected circle | triangle or a list of 3 or more [x, y] points, got ${JSON.stringify(clip)}.`,
    );
  }
  if (!(duration >= 0 && duration < Infinity)) {
    return new TriangleKitError('duration', `expected a number of seconds, 0 or more, got ${duration}.`);
  }
  return undefined;
}

const toPixels = (value: Coordinate, whole: number) =>
  String(value).endsWith('%') ? (parseFloat(String(value)) * whole) / 100 : Number(value);

export const placePolygon = (
  points: readonly (readonly [Coordinate, Coordinate])[],
  { width, height }: Box,
): Point[] => points.map(([x, y]) => [toPixels(x, width), toPixels(y, height)]);
