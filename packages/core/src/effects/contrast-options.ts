import type { Color } from '../color/chroma.js';
import { color } from '../color/read-color.js';
import { fields, number, toggle } from '../options/rules.js';
import type { Declared } from './effect.js';

export interface ContrastOptions {
  /** The color of the text on top. */
  against: Color;
  /** The minimum WCAG 2 contrast ratio, from 1 to 21. */
  ratio?: number;
}

export type Contrast = Required<ContrastOptions> & { against: string };

export const contrast: Declared<Contrast> = {
  rule: toggle(fields<Contrast>({ against: color, ratio: number(4.5, 1, 21) })),
  phase: 'last',
};
