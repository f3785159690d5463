import { playbackSchema, type PlaybackOptions } from '../loop/playback-options.js';
import { callback, fields, number, oneOf, optional, seconds } from '../options/rules.js';

export interface PlayerOptions extends PlaybackOptions {
  /** 'auto' takes WebGL for a moving picture where there is a GPU, and a 2D canvas otherwise. */
  renderer?: 'auto' | 'canvas' | 'svg' | 'webgl';
  /** Under 'auto', a moving picture lowers its resolution, then its rate, and at last holds still, to keep the page smooth. 'full' never does. */
  quality?: 'auto' | 'full';
  /** Set it to drive the clock yourself, in seconds. */
  time?: number;
  /** The motion eases to a stop within this many seconds on screen, and the picture then costs nothing. It still follows the pointer. */
  stopAfter?: number;
  /** Seconds over which a change of options morphs. */
  transition?: number;
  /** Called once, when the first picture is fully on screen: it has faded in, and a still one will not change again by itself. */
  onReady?: () => void;
  /** Gets each error once, in place of `console.error`. The last good picture stays. */
  onError?: (error: Error) => void;
}

export const resolvePlayerOptions = fields({
  ...playbackSchema,
  renderer: oneOf('auto', 'canvas', 'svg', 'webgl'),
  quality: oneOf('auto', 'full'),
  time: optional(seconds()),
  stopAfter: optional(number(undefined, 0)),
  transition: number(0, 0),
  onReady: callback<() => void>(),
  onError: callback<(error: Error) => void>(),
});

export type ResolvedPlayerOptions = ReturnType<typeof resolvePlayerOptions>;
