import { contrastGuard } from '../color/contrast.js';
import type { Contrast } from './contrast-options.js';
import type { EffectContext, Steps } from './effect.js';

export function contrast(
  { against, ratio }: Contrast,
  { frame, ownColors, readPageColor, notes }: EffectContext,
): Steps {
  const { background, overlapping } = frame;
  const text = readPageColor(against, 'contrast.against', 'text');
  const guard = contrastGuard({ text, ratio, background, overlapping, colors: ownColors });
  const { lift } = notes;
  let keep = 255;
  function apply(): void {
    guard.apply(frame.colors, keep);
    keep = 255;
  }
  return {
    legibility: { contrast: { guard, apply } },
    // Headroom for a glow is kept at all times. Otherwise the whole picture would dim as the pointer arrives.
    shade() {
      keep = guard.measure(frame.colors, lift);
    },
    finish: apply,
  };
}
