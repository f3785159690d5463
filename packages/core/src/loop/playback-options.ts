import { flag, number, oneOf, optional } from '../options/rules.js';
import type { View } from '../page/watch-view.js';

/** The options that a player and a canvas loop share. */
export interface PlaybackOptions {
  /** Stops the clock. */
  paused?: boolean;
  /** Multiplies time; a negative speed runs it backwards. */
  speed?: number;
  /** The most frames to draw in a second. If unset, the screen's rate. */
  fps?: number;
  /** The most canvas pixels to spend on a CSS pixel, along each side. */
  maxPixelRatio?: number;
  /** Whether to hold still for people who ask their system for less motion. A paused page holds still either way. */
  reducedMotion?: 'respect' | 'ignore';
}

export const playbackSchema = {
  paused: flag(false),
  speed: number(1),
  fps: optional(number(undefined, 0.01)),
  maxPixelRatio: number(2, 0.1),
  reducedMotion: oneOf('respect', 'ignore'),
};

/** Whether motion is held for the visitor's sake: the page is paused, or their system asks for less motion. */
export const isCalm = ({
  options,
  view,
}: {
  options: PlaybackOptions;
  view: Pick<View, 'paused' | 'reducedMotion'>;
}): boolean => view.paused || (view.reducedMotion && options.reducedMotion === 'respect');
