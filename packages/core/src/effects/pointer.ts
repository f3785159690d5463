import { Part } from '../options/part.js';
import { fields, length, oneOf, share, toggle, type Length } from '../options/rules.js';
import type { Effect, Step, Tick } from './effect.js';

export interface PointerOptions {
  /** Whether triangles near the pointer light up, move away or draw closer. */
  mode?: 'glow' | 'repel' | 'attract';
  /** How far the effect reaches. */
  radius?: Length;
  /** How strong it is, from 0 to 1. */
  strength?: number;
}

/** The picture is drawn at once, and it is only under a pointer that this effect has work to do. */
export const pointerPart = new Part('pointer', () => import('./pointer-steps.js'));

export const pointer: Effect<Required<PointerOptions>> = {
  rule: toggle(
    fields<Required<PointerOptions>>({
      mode: oneOf('glow', 'repel', 'attract'),
      radius: length(240, 0),
      strength: share(0.7),
    }),
  ),
  followsPointer: () => true,
  pointerPart,

  setUp(options, context) {
    const glows = options.mode === 'glow';
    let step: Step | undefined;
    function underPointer(tick: Tick): void {
      if (!tick.pointer?.presence) return;
      step ??= pointerPart.code?.[glows ? 'glow' : 'push'](options, context);
      step?.(tick);
    }
    if (glows) context.notes.lift = options.strength;
    return glows ? { finish: underPointer } : { move: underPointer };
  },
};
