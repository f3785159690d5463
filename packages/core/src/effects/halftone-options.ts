import { reject } from '../options/reject.js';
import { fields, flag, optional, share, toggle, type Rule } from '../options/rules.js';
import type { Declared } from './effect.js';

export interface HalftoneOptions {
  /** The size of the darkest triangle, as a fraction of its full size. */
  min?: number;
  /** The size of the lightest triangle, as a fraction of its full size. */
  max?: number;
  /** Makes the darkest triangles the largest, as ink on a light background is. */
  invert?: boolean;
}

export type Halftone = Required<HalftoneOptions>;

const givenFields = fields({ min: optional(share()), max: optional(share()), invert: flag(false) });

/** A default gives way to the other end of the range. */
const halftoneOptions: Rule<Halftone> = (value, option) => {
  const given = givenFields(value, option);
  const { min = Math.min(0.08, given.max ?? 1), max = Math.max(0.92, min), invert } = given;
  if (min > max)
    reject(`${option}.min`, min, `at most \`max\` (${max}); use \`invert\` to reverse the sizes`);
  return { min, max, invert };
};

export const halftone: Declared<Halftone> = { rule: toggle(halftoneOptions), separates: () => true };
