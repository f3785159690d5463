import { callback, fields, flag, number, oneOf, optional, seconds } from '../options/rules.js';

export interface PlayerOptions {
  /** 'auto' takes WebGL for moving scenes where there is a GPU and it pays, and canvas 2D otherwise. */
  renderer?: 'auto' | 'canvas' | 'svg' | 'webgl';
  /** Stops the clock. */
  paused?: boolean;
  /** Multiplies time; a negative speed runs it backwards. */
  speed?: number;
  /** Set it to drive the clock yourself, in seconds. */
  time?: number;
  /** The most frames to draw in a second. If unset, the screen's rate. */
  fps?: number;
  /** The most canvas pixels to spend on a CSS pixel, along each side. */
  maxPixelRatio?: number;
  /** Seconds over which a change of options morphs. */
  transition?: number;
  /** Whether to hold still for people who ask their system for less motion. */
  reducedMotion?: 'respect' | 'ignore';
  /** Gets each error once, in place of `console.error`. The last good picture stays. */
  onError?: (error: Error) => void;
}

export const playerSchema = {
  renderer: oneOf('auto', 'canvas', 'svg', 'webgl'),
  paused: flag(false),
  speed: number(1),
  time: optional(seconds()),
  fps: optional(number(undefined, 0.01)),
  maxPixelRatio: number(2, 0.1),
  transition: number(0, 0),
  reducedMotion: oneOf('respect', 'ignore'),
  onError: callback<(error: Error) => void>(),
};

export const resolvePlayerOptions = fields(playerSchema);
