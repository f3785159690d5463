import type { Color } from '../color/chroma.js';
import { contrastGuard } from '../color/contrast.js';
import { color } from '../color/read-color.js';
import { fields, number, toggle } from '../options/rules.js';
import type { Effect } from './effect.js';

export interface ContrastOptions {
  /** The color of the text on top. */
  against: Color;
  /** The least WCAG 2 contrast ratio, from 1 to 21. */
  ratio?: number;
}

type Contrast = Required<ContrastOptions> & { against: string };

export const contrast: Effect<Contrast> = {
  rule: toggle(fields<Contrast>({ against: color, ratio: number(4.5, 1, 21) })),
  phase: 'last',

  setUp({ against, ratio }, { frame, ownColors, readPageColor, notes }) {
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
  },
};
