import { TriangleKitError } from '@triangle-kit/core';
import { useMemo, useRef } from 'react';
import { useAnimationFrame, type AnimationControls } from './use-animation-frame.js';

export interface FixedStepCallbacks {
  /** Advances the simulation by `step` seconds. */
  update(step: number): void;
  /** Draws it. `alpha`, in [0, 1), is the fraction of a step that has passed since the last `update`. */
  render?(alpha: number): void;
}

export interface FixedStepOptions {
  /** Seconds in a step; 1/60 by default. */
  step?: number;
  /** Stops the simulation. */
  paused?: boolean;
}

/** Time that would take more steps than this in one frame is dropped, so a slow simulation cannot spiral. */
const MAX_STEPS = 60;

/**
 * Runs a simulation in fixed time steps at any frame rate. Each frame calls `update` as often as needed, and then
 * `render` once.
 */
export function useFixedStep(
  callbacks: FixedStepCallbacks,
  { step = 1 / 60, paused }: FixedStepOptions = {},
): AnimationControls {
  const leftover = useRef(0);

  const controls = useAnimationFrame(
    (_, delta) => {
      if (!(step > 0 && step < Infinity))
        throw new TriangleKitError('step', `expected a number above 0, got ${step}.`);
      const due = leftover.current + delta / step;
      // The margin keeps a frame that is exactly one step long from rounding down to none.
      const steps = Math.floor(due + 1e-6);
      leftover.current = Math.max(0, due - steps);
      for (let done = 0; done < Math.min(steps, MAX_STEPS); done++) callbacks.update(+step);
      callbacks.render?.(leftover.current);
    },
    { paused },
  );

  return useMemo(
    () => ({
      ...controls,
      reset() {
        leftover.current = 0;
      },
    }),
    [controls],
  );
}
