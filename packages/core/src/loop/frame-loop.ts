import { TriangleKitError } from '../options/error.js';
import { createReporter } from '../shared/reporter.js';
import { tickerOf, type FrameStep, type Ticker } from './ticker.js';

export interface LoopOptions {
  /** Pauses the time and the calls. */
  paused?: boolean;
  /** The maximum number of calls a second, on average. The default is the screen's refresh rate. */
  fps?: number;
  /** Multiplies time; a negative speed runs it backwards. */
  speed?: number;
}

export interface Loop {
  /** Resumes from the time at which it was paused. */
  play(): void;
  /** Pauses the loop. A paused loop holds no resources, so this also ends it. */
  pause(): void;
  /** Sets the time back to 0. */
  reset(): void;
  /** Replaces `fps` and `speed`, and keeps the time. */
  update(options: Omit<LoopOptions, 'paused'>): void;
}

/** Frame times jitter, so a call that is due within this many seconds is made now. */
const TOLERANCE = 0.002;

type Callback = (time: number, delta: number) => void;

/** Runs on the frames of the window that `findWindow` gives at each `play`, and not at all if it gives none. */
function createLoop(
  findWindow: () => typeof globalThis | null,
  callback: Callback,
  options: LoopOptions,
): Loop {
  let ticker: Ticker | undefined;
  let time = 0;
  let interval = 0;
  let rate = 1;
  let lastFrame = -1;
  // Seconds since the last call, and seconds saved up toward the next. What is left over of the
  // savings carries on, which is how 60 calls a second come out of 144 frames.
  let waited = 0;
  let saved = 0;
  const { report } = createReporter();

  const step: FrameStep = (delta, frame) => {
    // Pausing and playing inside a callback puts it back in the set that is being walked.
    if (lastFrame === frame) return;
    const continuing = lastFrame === frame - 1;
    lastFrame = frame;
    waited = continuing ? waited + delta : 0;
    saved = continuing ? saved + delta : interval;
    if (saved < interval - TOLERANCE) return;
    saved = Math.min(saved - interval, interval);
    const elapsed = waited * rate;
    waited = 0;
    time += elapsed;
    try {
      callback(time, elapsed);
    } catch (error) {
      report(error);
    }
  };

  const loop: Loop = {
    play() {
      const page = findWindow();
      const next = page ? tickerOf(page) : undefined;
      if (next !== ticker) ticker?.remove(step);
      ticker = next;
      ticker?.add(step);
    },
    pause: () => ticker?.remove(step),
    reset() {
      time = 0;
    },
    update({ fps = Infinity, speed = 1 }) {
      if (!(fps > 0)) throw new TriangleKitError('fps', `expected a number above 0, got ${fps}.`);
      if (!isFinite(speed)) throw new TriangleKitError('speed', `expected a finite number, got ${speed}.`);
      interval = 1 / fps;
      rate = speed;
    },
  };
  loop.update(options);
  if (!options.paused) loop.play();
  return loop;
}

/**
 * Calls back on each frame with the time so far and the time since the last call, in seconds.
 * All loops, players and hooks share one `requestAnimationFrame`, which sleeps when none is running.
 * A callback that throws is reported to the console, once for each error, and stops nothing.
 * With `element` it runs on the frames of that element's window, which may be a popup or an iframe.
 */
export const startLoop = (
  callback: (time: number, delta: number) => void,
  options: LoopOptions & { element?: Element } = {},
): Loop =>
  createLoop(
    () => (options.element ? options.element.ownerDocument.defaultView : globalThis),
    callback,
    options,
  );

/** The same on the frames of the element's own window: a popup goes on while its opener is hidden, and a removed iframe does not. */
export const startLoopIn = (element: Element, callback: Callback, options: LoopOptions = {}): Loop =>
  createLoop(() => element.ownerDocument.defaultView, callback, options);
