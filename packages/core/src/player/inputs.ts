import type { CheckedPattern } from '../engine/pattern.js';
import type { Scene } from '../engine/scene.js';
import { isCalm } from '../loop/playback-options.js';
import { clamp } from '../mesh/noise.js';
import type { View } from '../page/watch-view.js';
import type { ResolvedPlayerOptions } from './player-options.js';

/** What is asked of a player, and how it is seen. The controller makes a new value for each change. */
export type Inputs = Readonly<{
  /** Nothing, after `clear` or `destroy`. */
  pattern?: CheckedPattern;
  options: ResolvedPlayerOptions;
  time: number;
  /** Seconds for which the clock has run toward `stopAfter`. */
  played: number;
  view: View;
}>;

export const introPlays = ({ time }: Inputs, scene: Scene | undefined): boolean =>
  !!scene?.intro?.isPlayingAt(time);

export function clockRuns(inputs: Inputs, scene: Scene | undefined): boolean {
  const { paused, speed, time, stopAfter = Infinity } = inputs.options;
  return (
    (!!scene?.animated || introPlays(inputs, scene)) &&
    !paused &&
    !!speed &&
    time === undefined &&
    inputs.played < stopAfter &&
    !isCalm(inputs)
  );
}

/** The most seconds that the motion takes to slow down. */
const SLOWDOWN = 2;

/** The seconds at full speed that `played` seconds add up to. The speed falls as one minus a smoothstep, and this is its integral. */
function distanceAfter(played: number, stopAfter: number): number {
  const slowdown = Math.min(SLOWDOWN, stopAfter / 2);
  const share = clamp(1 - (stopAfter - played) / slowdown);
  return Math.min(played, stopAfter - slowdown) + slowdown * (share - share ** 3 + share ** 4 / 2);
}

/** The inputs after the clock has run for `delta` seconds. Under `stopAfter` it ends at the same time at any frame rate. */
export function runClock(inputs: Inputs, delta: number): Inputs {
  const { speed, stopAfter } = inputs.options;
  const played = inputs.played + delta;
  const distance = stopAfter
    ? distanceAfter(played, stopAfter) - distanceAfter(inputs.played, stopAfter)
    : delta;
  return { ...inputs, played, time: inputs.time + distance * speed };
}
