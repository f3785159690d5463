// Reads what the user types or pastes into a color field.
import { lowPoly, paletteNames } from 'triangle-kit/core';
import chroma from 'chroma-js';
import { hexOf, readPalette } from './colors.js';
import type { Design } from './design.js';
import { themeBrand } from './theme-brand.js';

export interface TypedColors {
  colors: Design['colors'];
  /** How the text was read, where that is not obvious. */
  note?: string;
}

const SAMPLE_BRAND = '#2563eb';
const MAX_COLORS = 32;

/** A variable with no fallback, and the color function around it if it holds bare channels. */
const VARIABLE = /(?:\b(hsl|rgb|oklch)a?\(\s*)?var\(\s*--[\w-]+\s*(?=\))/gi;

/** The user's variables do not exist in the studio, so each gets a fallback, which the copied code keeps. */
const withFallbacks = (text: string, color: string): string =>
  text.replace(/^--[\w-]+$/, 'var($&)').replace(VARIABLE, (start, space?: string) => {
    const channels =
      space &&
      chroma(color)
        .alpha(1)
        .css(space.toLowerCase())
        .replace(/^\w+\(|\)$|deg/g, '');
    // A gray has no hue.
    return `${start.trimEnd()}, ${channels?.replace('none', '0') ?? color}`;
  });

/** Puts core's error for a color in plain words, with an example. */
function withAdvice<Result>(example: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const { message } = cause as Error;
    const word = /got "(.{1,24}?)"(\.|$)/.exec(message)?.[1];
    const guess = /Did you mean "[^"]*"\?/.exec(message)?.[0].replace(/"(.*)"/, '“$1”');
    const fault = word ? `“${word}” is not a color.` : 'That cannot be read as colors.';
    throw new Error([fault, guess, `Try ${example}.`].filter(Boolean).join(' '), { cause });
  }
}

/** Core reads "bad" as hex and "3" as a palette's index. In a text field, both are more likely typos. */
function refuseShortHex(word: string): void {
  if (!/^([\da-f]{3,4}|\d+)$/i.test(word) || [6, 8].includes(word.length)) return;
  const guess = [3, 4].includes(word.length) ? `Did you mean “#${word}”?` : 'Try #0d9488 or teal.';
  throw new Error(`“${word}” is not a color. ${guess}`);
}

/** One color: as hex, or as a variable that falls back to `current`. */
export function readColor(typed: string, current = SAMPLE_BRAND): string {
  const text = withFallbacks(typed.trim(), current);
  refuseShortHex(text);
  const hex = withAdvice('#0d9488 or teal', () => hexOf(text));
  return text.includes('var(') ? text : hex;
}

function colorsIn(text: string): NonNullable<Design['colors']> {
  // "Teal" is a color before it is a palette.
  if (/^[a-z]+$/i.test(text) && chroma.valid(text)) return [text];
  const { palette } = lowPoly({ palette: text }).options;
  return [...paletteNames, 'random'].find((name) => name === palette) ?? [readPalette(text, 0).given].flat();
}

/** The brand of a pasted theme, or the colors in any text that `palette` takes. Variables fall back to `current`. */
export function readColors(typed: string, current = SAMPLE_BRAND): TypedColors {
  const text = typed.trim();
  if (!text) return { colors: undefined };
  const brand = themeBrand(text);
  if (brand) return { colors: [brand.color], note: `Took ${brand.name} from your theme as the brand.` };

  refuseShortHex(text);
  const read = withAdvice('#0d9488, teal, or a list of colors', () => colorsIn(withFallbacks(text, current)));
  if (typeof read === 'string') return { colors: read, note: `Using the built-in palette “${read}”.` };
  if (read.length > MAX_COLORS)
    throw new Error(`That is ${read.length} colors, and the studio takes at most ${MAX_COLORS}.`);
  if (read.length === 1) refuseShortHex(read[0]);

  const colors = read.map((color) => color.replace(/^[\da-f]+$/i, '#$&'));
  if (colors.some((color) => color.includes('var(')))
    return { colors, note: 'The preview shows the fallback color. Your page will use the variable.' };
  return { colors, note: String(colors) === String(read) ? undefined : `Read as hex: ${colors.join(', ')}.` };
}
