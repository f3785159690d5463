import { reject } from '../options/reject.js';
import type { Rule } from '../options/rules.js';
import { colorNames, knowsColorNames } from './named-color.js';
import { needsPage } from './page-colors.js';
import { parseColor } from './parse-color.js';
import type { ReadColor } from './rgba.js';

export const color: Rule<string> = (value, option) => {
  const text = typeof value === 'string' ? value.trim() : '';
  const isWord = /^[a-z]+$/i.test(text);
  if (parseColor(text) || needsPage(text) || (isWord && !knowsColorNames())) return value as string;
  const names = isWord ? colorNames() : [];
  return reject(option, value, 'a CSS color', names.length ? names : undefined);
};

/** Reads colors, asking `page` for those that need one. */
export const colorReader =
  (page?: ReadColor): ReadColor =>
  (text, option) => {
    const parsed = typeof text === 'string' && parseColor(text);
    if (parsed) return parsed;
    color(text, option);
    return (
      page?.(text, option) ?? reject(option, text, 'a color that can be worked out without a browser page')
    );
  };
