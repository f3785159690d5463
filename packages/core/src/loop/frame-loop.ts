import { TriangleKitError } from '../options/error.js';

export interface LoopOptions {
  /** Stops the clock and the calls. */
  paused?: boolean;
  /** The most calls a second, on average. If unset, there is one for each frame of the screen. */
  fps?: number;
  /** Multiplies time; a negative speed runs it backwards. */
  speed?: number;
}

export interface Loop {
  play(): void;
  /** A paused loop holds on to nothing, so this is also how to end one. */
  pause(): void;
  /** Sets the time back to 0. */
  reset(): void;
  /** Replaces `fps` and `speed`, and keeps the time. */
  update(options: Omit<LoopOptions, 'paused'>): void;
}

/** The most seconds that one frame counts for, so that a stall does not become a jump. */
const MAX_DELTA = 0.1;

/** Frame times jitter, so a call that is due within this many seconds is made now. */
const TOLERANCE = 0.002;

const running = new Set<(delta: number) => void>();
let request = 0;
let frameCount = 0;
let lastTimestamp = NaN;
let ticking = false;
let listening = false;

function tick(timestamp: number): void {
  const delta = Math.min((timestamp - lastTimestamp) / 1000, MAX_DELTA) || 0;
  lastTimestamp = timestamp;
  request = 0;
  frameCount++;
  ticking = true;
  running.forEach((step) => step(delta));
  ticking = false;
  schedule();
}

/** Keeps one frame requested while there is work and the tab can be seen, and none otherwise. */
function schedule(): void {
  if (ticking) return;
  const page = globalThis.document as Document | undefined;
  if (running.size && page?.visibilityState !== 'hidden') {
    request ||= globalThis.requestAnimationFrame?.(tick);
  } else {
    if (request) cancelAnimationFrame(request);
    request = 0;
    lastTimestamp = NaN;
  }
  if (listening !== (listening = running.size > 0)) {
    page?.[listening ? 'addEventListener' : 'removeEventListener']('visibilitychange', schedule);
  }
}

/**
 * Calls back on each frame with the time so far and the time since the last call, in seconds.
 * All loops, players and hooks share one `requestAnimationFrame`, which sleeps when none is running.
 * A callback that throws is reported to the console, once for each error, and stops nothing.
 */
export function startLoop(callback: (time: number, delta: number) => void, options: LoopOptions = {}): Loop {
  let time = 0;
  let interval = 0;
  let rate = 1;
  let lastFrame = -1;
  // Seconds since the last call, and seconds saved up toward the next. What is left over of the
  // savings carries on, which is how 60 calls a second come out of 144 frames.
  let waited = 0;
  let saved = 0;
  let lastError = '';

  function step(delta: number): void {
    // Pausing and playing inside a callback puts it back in the set that is being walked.
    if (lastFrame === frameCount) return;
    const continuing = lastFrame === frameCount - 1 && lastFrame > 0;
    lastFrame = frameCount;
    waited = continuing ? waited + delta : 0;
    saved = continuing ? saved + delta : interval;
    if (saved < interval - TOLERANCE) return;
    saved = Math.min(saved - interval, interval);
    const elapsed = waited * rate;
    waited = 0;
    try {
      callback((time += elapsed), elapsed);
    } catch (error) {
      if (lastError !== (lastError = String(error))) console.error(error);
    }
  }

  const loop: Loop = {
    play() {
      running.add(step);
      schedule();
    },
    pause() {
      running.delete(step);
      schedule();
    },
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
