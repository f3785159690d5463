import { fields, length, oneOf, share, toggle, type Length } from '../options/rules.js';
import type { Effect, Step } from './effect.js';

export interface PointerOptions {
  /** Whether triangles near the pointer light up, move away or draw closer. */
  mode?: 'glow' | 'repel' | 'attract';
  /** How far the effect reaches. */
  radius?: Length;
  /** How strong it is, from 0 to 1. */
  strength?: number;
}

export const pointer: Effect<Required<PointerOptions>> = {
  rule: toggle(
    fields<Required<PointerOptions>>({
      mode: oneOf('glow', 'repel', 'attract'),
      radius: length(240, 0),
      strength: share(0.7),
    }),
  ),
  followsPointer: () => true,

  setUp(options, context) {
    // With no pointer the effect does nothing, so a picture is drawn before this code has loaded.
    const createStep = () => context.features.pointer?.pointerStep(options, context);
    let step = createStep();
    const run: Step = (tick) => {
      step ??= createStep();
      return step?.(tick);
    };
    if (options.mode !== 'glow') return { move: run };
    context.notes.lift = options.strength;
    return { finish: run };
  },
};
