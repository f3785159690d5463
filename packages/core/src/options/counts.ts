import { reject } from './reject.js';
import { MAX_TRIANGLES } from './limits.js';
import { number, type Rule } from './rules.js';

/** A whole number of things, none of which can outnumber the triangles. */
export const count =
  (fallback: number, min: number, max = MAX_TRIANGLES): Rule<number> =>
  (value, option) => {
    const result = number(fallback, min, max)(value, option);
    return Number.isInteger(result) ? result : reject(option, value, 'a whole number');
  };
