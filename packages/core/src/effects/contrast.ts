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
  notes.guard = guard;
  let keep = 255;
  function compress(): void {
    guard.apply(frame.colors, keep);
    keep = 255;
  }
  notes.compress = compress;
  return {
    // Room is kept for a glow at all times, or the whole picture would dim as the pointer arrives.
    shade() {
      keep = guard.measure(frame.colors, lift);
    },
    finish: compress,
  };
}
