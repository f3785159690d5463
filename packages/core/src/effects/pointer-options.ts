import { fields, length, oneOf, share, toggle } from '../options/rules.js';
import type { Effect, Step } from './effect.js';
import type { PointerOptions, pointerStep } from './pointer.js';

let createStep: typeof pointerStep | undefined;

/** The effect does nothing without a pointer, so whatever gives a picture one brings its code: a player's extras, or `render`. */
export function providePointerStep(create: typeof pointerStep): void {
  createStep = create;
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
    let step = createStep?.(options, context);
    const run: Step = (tick) => {
      step ??= createStep?.(options, context);
      return step?.(tick);
    };
    if (options.mode !== 'glow') return { move: run };
    context.notes.lift = options.strength;
    return { finish: run };
  },
};
