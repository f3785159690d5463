import { requireFeature } from '../features/require-feature.js';
import { fields, length, oneOf, share, toggle, type Length } from '../options/rules.js';
import type { Effect, Step } from './effect.js';

export interface PointerOptions {
  /** Whether triangles near the pointer light up, move away, draw closer, or break loose until it leaves. */
  mode?: 'glow' | 'repel' | 'attract' | 'scatter';
  /** How far the effect reaches. */
  radius?: Length;
  /** How strong it is, from 0 to 1. */
  strength?: number;
}

export const pointer: Effect<Required<PointerOptions>> = {
  rule: toggle(
    fields<Required<PointerOptions>>({
      mode: oneOf('glow', 'repel', 'attract', 'scatter'),
      radius: length(240, 0),
      strength: share(0.7),
    }),
  ),
  followsPointer: () => true,
  separates: ({ mode }) => mode === 'scatter',

  setUp(options, context) {
    if (options.mode === 'scatter')
      return requireFeature(context.features, 'shards', 'pointer').scatter(options, context);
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
