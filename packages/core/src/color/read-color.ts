import { nearest, reject, rejectFor } from '../options/reject.js';
import type { Rule } from '../options/rules.js';
import { fromChroma, type Color } from './chroma.js';
import type { ColorRole } from './color-role.js';
import { cssSpelling } from './css-spelling.js';
import { colorNames, knowsColorNames } from './named-color.js';
import { needsPage } from './page-colors.js';
import { parseColor, withDecimalPoints } from './parse-color.js';
import type { ReadColor, Rgba } from './rgba.js';

/** Turns a CSS or chroma-js color into red, green, blue and alpha. `option` names it in errors. */
export type ReadAnyColor = (color: Color, option: string) => Rgba;

/** The same function as the kit calls it. The published type above leaves out `role`, whose default is 'fill'. */
export type ReadColorInRole = (color: Color, option: string, role?: ColorRole) => Rgba;

const MAX_LENGTH = 10_000;

/** If the table of color names is not loaded, any word passes here and is checked when it is read. */
export const isColor = (text: string): boolean =>
  !!parseColor(text) || needsPage(text) || (/^[a-z]+$/i.test(text) && !knowsColorNames());

/** The value in a line copied from CSS or JSON, such as `color: #0d9488;` or `"brand": "#0d9488",`. */
const declaredValue = (text: string) =>
  text
    .replace(/^["']?[\w$@-]+["']?\s*:|(!\w+\s*)?[;,]?$/g, '')
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2');

export const color: Rule<string> = (given, option) => {
  const value = fromChroma(given);
  const text = typeof value === 'string' ? value.trim() : '';
  if (text.length > MAX_LENGTH) reject(option, text, `a color of at most ${MAX_LENGTH} characters`);
  if (isColor(text)) return value as string;
  if (isColor(declaredValue(text))) return declaredValue(text);
  const pointed = withDecimalPoints(text);
  if (pointed) rejectFor(option, given, 'a CSS color with no decimal comma', pointed);
  return rejectFor(option, given, 'a CSS color', cssSpelling(value) ?? nearest(text, colorNames()));
};

/** Returns a color reader. It calls `page` for colors that only a browser can resolve, such as `var(--brand)`. */
export const colorReader =
  (page?: ReadColor): ReadColorInRole =>
  (given, option, role) => {
    const parsed = typeof given === 'string' && parseColor(given);
    if (parsed) return parsed;
    const text = color(given, option);
    return (
      parseColor(text) ??
      page?.(text, option, role) ??
      reject(option, text, 'a literal color, as there is no page here to read it from')
    );
  };
