import { playbackSchema, type PlaybackOptions } from '../loop/playback-options.js';
import { callback, fields, number, oneOf, optional, seconds } from '../options/rules.js';

export interface PlayerOptions extends PlaybackOptions {
  /** 'auto' takes WebGL for moving scenes where there is a GPU and it pays, and canvas 2D otherwise. */
  renderer?: 'auto' | 'canvas' | 'svg' | 'webgl';
  /** Set it to drive the clock yourself, in seconds. */
  time?: number;
  /** Seconds over which a change of options morphs. */
  transition?: number;
  /** Gets each error once, in place of `console.error`. The last good picture stays. */
  onError?: (error: Error) => void;
}

export const resolvePlayerOptions = fields({
  ...playbackSchema,
  renderer: oneOf('auto', 'canvas', 'svg', 'webgl'),
  time: optional(seconds()),
  transition: number(0, 0),
  onError: callback<(error: Error) => void>(),
});
