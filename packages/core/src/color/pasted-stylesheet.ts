import { cssSpelling } from './css-spelling.js';
import { isMarked, wordsOf } from './pasted-words.js';
import { isColor } from './read-color.js';

/** Whether text declares a variable of CSS, Sass or Less. The `$value` of a design token is none. */
export const isStylesheet = (text: string): boolean =>
  /(^|[\s,;{])(--|@|\$(?!(value|type|description)\s*:))[\p{L}\d_-]+\s*:/u.test(text);

/** A weight, a z-index or the word `fade`. These are hex only in a block that writes all its colors bare. */
const HEX_BY_CHANCE = /^(\d{3,4}|9+|10+\d|[a-f]{3,4})$/i;

/** What only Sass or Less can work out, such as `rgba($blue, 0.5)` or `rgba(#000, 0.5)`. */
const COMPUTED = /[(,\s-][$@]\p{L}|rgba?\(\s*(#|[a-z]+\s*,)/iu;

/** The colors that a declaration's value is, or none if it is anything else, such as a length or a shadow. */
function colorsOfValue(value: string): string[] {
  const text = value.replace(/!\s*[a-z]+/gi, '').trim();
  if (text[0] !== '#' && COMPUTED.test(text)) return [];
  const words = wordsOf(cssSpelling(text.replace(/\s+/g, ' ')) ?? text).map((word) => word.text);
  const areColors = words.every((word) => isMarked(word) || (!word.includes('(') && isColor(word)));
  // Stray words after a hex color are kept, so that they are refused and the color is not lost.
  return areColors || (text[0] === '#' && !/\s-?[\d.]/.test(text)) ? words : [];
}

/** The colors of the first block that has any. One with no selector belongs to the block around it. */
export function stylesheetColors(text: string): string[] {
  const open: string[][] = [[]];
  const blocks = new Set<string[]>();
  const others = new Set<string>();
  for (const [, statement, end] of text.matchAll(/([^;{}]*)([;{}]|$)/g)) {
    const block = open[open.length - 1];
    if (end === '{') {
      open.push(statement.trim() ? [] : block);
      continue;
    }
    // Values, with a name between each two.
    const parts = statement.split(/(?:^|[\s,])([\p{L}\d$@_-]+)\s*:/u);
    for (let i = 0; i < parts.length; i += 2) {
      const colors = colorsOfValue(parts[i]).filter((color) => !others.has(color));
      if (colors.length) blocks.add(block);
      else others.add(`var(${parts[i - 1]})`);
      for (const color of colors) block.push(color);
    }
    if (end === '}' && open.length > 1) open.pop();
  }
  const lists = [...blocks].map((colors) =>
    colors.every((color) => /^[\da-f]+$/i.test(color))
      ? colors
      : colors.filter((color) => !HEX_BY_CHANCE.test(color)),
  );
  // A block that only points at other variables, or has only numbers, gives way to one with colors of its own.
  return lists.find((colors) => colors.some((color) => !/^(var\(|\d+$)/.test(color))) ?? lists[0] ?? [];
}
