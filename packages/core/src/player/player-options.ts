import { playbackSchema, type PlaybackOptions } from '../loop/playback-options.js';
import { callback, fields, number, oneOf, optional, seconds } from '../options/rules.js';

export interface PlayerOptions extends PlaybackOptions {
  /** 'auto' uses WebGL for a moving picture if there is a GPU, and a 2D canvas otherwise. */
  renderer?: 'auto' | 'canvas' | 'svg' | 'webgl';
  /**
   * With 'auto', a moving picture that slows the page lowers its resolution, then its frame rate, and finally
   * stops. 'full' turns that off.
   */
  quality?: 'auto' | 'full';
  /** The animation's time, in seconds. Set it to control the time yourself. */
  time?: number;
  /** The motion eases to a stop within this many seconds on screen, and the picture then costs nothing. It still follows the pointer. */
  stopAfter?: number;
  /** The duration, in seconds, of the animation from one set of options to the next. */
  transition?: number;
  /** Called once, when the first picture is fully on screen: it has faded in, and a still one will not change again by itself. */
  onReady?: () => void;
  /** Called once for each error, instead of `console.error`. The last good picture stays. */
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
