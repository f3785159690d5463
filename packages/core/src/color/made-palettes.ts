import type { Features } from '../features/loaded.js';
import { reject } from '../options/reject.js';
import { paletteAround } from './palette-around.js';
import { pastedColors } from './pasted-colors.js';
import { BARE_NUMBER } from './pasted-table.js';
import { randomPalette } from './random-palette.js';
import { color, isColor } from './read-color.js';
import type { ReadColor } from './rgba.js';

/** What a palette needs of a pattern's context. */
export interface PaletteContext {
  seed: number;
  readColor: ReadColor;
  features?: Features;
}

/** The colors that a text names, checked. */
function colorsInText(text: string, option: string): string[] {
  const entries = pastedColors(text, option);
  if (!entries.length || entries.some((entry) => /^https?:|^[\w.]+\.co/i.test(entry))) {
    reject(option, text, 'CSS colors, or a link with the colors in it, as coolors.co/264653-2a9d8f');
  }
  // Where most words are no colors, the first of them is no misspelling either.
  const isProse = entries.filter(isColor).length < entries.length / 2 && entries.length > 2;
  return entries.map((entry, index) => {
    const name = entries.length > 1 ? `${option}[${index}]` : option;
    if (isProse && /^\p{L}+$/u.test(entry) && !isColor(entry)) reject(name, entry, 'a CSS color');
    return BARE_NUMBER.test(entry) ? reject(name, entry, 'a color rather than a number') : color(entry, name);
  });
}

/** The palette for 'random', for one color, or for pasted text. */
export function makePalette(text: string, { seed, readColor }: PaletteContext, option: string): string[] {
  if (text === 'random') return randomPalette(seed);
  const colors = colorsInText(text, option);
  return colors.length > 1 ? colors : paletteAround(readColor(colors[0], option));
}
