import { flag, number, oneOf, optional } from '../options/rules.js';
import type { View } from '../page/watch-view.js';

/** The options that a player and a canvas loop share. */
export interface PlaybackOptions {
  /** Pauses the animation. */
  paused?: boolean;
  /** Multiplies time; a negative speed runs it backwards. */
  speed?: number;
  /** The maximum frame rate. The default is the screen's refresh rate. */
  fps?: number;
  /** An upper limit for the device pixel ratio at which the canvas is drawn. */
  maxPixelRatio?: number;
  /** Whether the animation stops under `prefers-reduced-motion`. The page's pause switch stops it either way. */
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
