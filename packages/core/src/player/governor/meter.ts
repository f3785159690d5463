import type { Report } from './policy.js';

/** Measures what frames cost, and sums them up in reports. */
export interface Meter {
  /** To be called in each frame, with the seconds since the last. */
  frame(delta: number): void;
  /** Counts the time from `start`, a reading of `performance.now()`, until now as spent on drawing. */
  charge(start: number): void;
  stop(): void;
}

/** A report covers this many seconds and draws, so that one odd frame does not decide it, but no more than `LONGEST` seconds. */
const ENOUGH = { seconds: 0.25, draws: 4 };
const LONGEST = 1;
/** Two draws that take this many seconds between them leave no doubt, and waiting for more would stall the page. */
const GLARING = 0.12;
/** A probe shows as a hitch in the motion, so it is as short as a median allows. */
const PROBE_FRAMES = 7;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
/** Of two in the middle it takes the lesser, as the first draw at a new size also pays for its canvas. */
const median = (values: number[]) => [...values].sort((a, b) => a - b)[(values.length - 1) >> 1];

/** The mean of all but the greatest, which may hold a collection or a compilation. */
const steadyMean = (values: number[]) =>
  values.length > 1 ? (sum(values) - Math.max(...values)) / (values.length - 1) : sum(values);

export function createMeter(
  isProbing: () => boolean,
  onReport: (report: Omit<Report, 'fullRatio'>) => void,
): Meter {
  const intervals: number[] = [];
  const scripts: number[] = [];
  const aftermaths = { drawn: [] as number[], undrawn: [] as number[] };
  /** The seconds of the frame that is under way; 0 between frames. */
  let interval = 0;
  let spent = 0;
  let lastWork = 0;

  function report(): void {
    const duration = sum(intervals);
    const { drawn, undrawn } = aftermaths;
    const isComplete = isProbing()
      ? intervals.length >= PROBE_FRAMES
      : duration >= LONGEST ||
        (duration >= ENOUGH.seconds && scripts.length >= ENOUGH.draws) ||
        (scripts.length >= 2 && sum(scripts) + sum(drawn) >= GLARING);
    if (!isComplete) return;
    onReport({
      duration,
      frameRate: 1 / median(intervals),
      drawRate: scripts.length / duration,
      script: steadyMean(scripts),
      aftermath: median(drawn.length && !(isProbing() && undrawn.length) ? drawn : undrawn),
    });
    for (const list of [intervals, scripts, drawn, undrawn]) list.length = 0;
  }

  // A message that is posted in a frame arrives once the browser has painted it.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    intervals.push(interval);
    if (spent) scripts.push(spent / 1000);
    aftermaths[spent ? 'drawn' : 'undrawn'].push((performance.now() - lastWork) / 1000);
    interval = 0;
    spent = 0;
    report();
  };

  return {
    frame(delta) {
      lastWork = performance.now();
      if (interval || !delta) return;
      interval = delta;
      port2.postMessage(0);
    },
    charge(start) {
      lastWork = performance.now();
      // Never quite nothing, as a coarse timer would have it.
      spent += lastWork - start || 0.01;
    },
    stop: () => port1.close(),
  };
}
