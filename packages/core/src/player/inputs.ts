import type { CheckedPattern } from '../engine/pattern.js';
import type { Scene } from '../engine/scene.js';
import { isCalm } from '../loop/playback-options.js';
import type { View } from '../page/watch-view.js';
import type { ResolvedPlayerOptions } from './player-options.js';

/** What is asked of a player, and how it is seen. The controller makes a new value for each change. */
export type Inputs = Readonly<{
  /** Nothing, after `clear` or `destroy`. */
  pattern?: CheckedPattern;
  options: ResolvedPlayerOptions;
  time: number;
  view: View;
}>;

export function clockRuns(inputs: Inputs, scene: Scene | undefined): boolean {
  const { paused, speed, time } = inputs.options;
  return !!scene?.animated && !paused && !!speed && time === undefined && !isCalm(inputs);
}
