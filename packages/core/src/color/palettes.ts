import { requireFeature } from '../features/require-feature.js';
import { MAX_CHARACTERS, MAX_ENTRIES } from '../options/limits.js';
import { nearest, reject, rejectFor } from '../options/reject.js';
import { list, type Rule } from '../options/rules.js';
import { fromChroma, type ChromaColor, type ChromaScale, type Color } from './chroma.js';
import { cssSpelling } from './css-spelling.js';
import type { PaletteContext } from './made-palettes.js';
import { colorNames } from './named-color.js';
import { PALETTES } from './palette-table.js';
import { parseColor } from './parse-color.js';
import { color, isColor } from './read-color.js';

type PaletteName = keyof typeof PALETTES;

/**
 * A palette's name in any letter case, or its index; one color, to build a palette around; a list of
 * colors, or the same as pasted text or a coolors.co link; an object of shades, as from Tailwind or
 * Radix, or of design tokens; a chroma-js scale; or 'random', for one made from the seed. A name wins over a color.
 */
export type Palette =
  | PaletteName
  | 'random'
  // Any string, written so that editors still offer the names.
  | (string & {})
  | number
  | ChromaColor
  | readonly Color[]
  | { readonly [shade: string]: Color | { readonly $value: Color } }
  | ChromaScale;

/** A list of colors, a name, 'random', or text with one color or more. */
export type ResolvedPalette = string | string[];

/** Every palette's name, in index order. */
export const paletteNames: readonly string[] = Object.keys(PALETTES);

const NAME_OR_INDEX = `a palette name, an index from 0 to ${paletteNames.length - 1}`;

function findName(value: unknown, names = paletteNames): string | undefined {
  const wanted =
    typeof value === 'string' || typeof value === 'number' ? `${value}`.trim().toLowerCase() : '';
  return (
    names.find((name) => name.toLowerCase() === wanted) ?? paletteNames.find((_, i) => `${i}` === wanted)
  );
}

/** The colors of a built-in palette, by its name in any letter case or by its index. */
export function getPalette(nameOrIndex: string | number): string[] {
  const name = findName(nameOrIndex) ?? reject('palette', nameOrIndex, NAME_OR_INDEX, paletteNames);
  return PALETTES[name as PaletteName].split(' ').map((hex) => `#${hex}`);
}

/** The index of the built-in palette with these colors, however they are spelled; -1 if there is none. */
export function paletteIndex(colors: readonly Color[]): number {
  const spell = (palette: readonly string[]) => palette.map(parseColor).join(' ');
  const wanted = spell(list(color, 0)(colors, 'colors'));
  return paletteNames.findIndex((name) => spell(getPalette(name)) === wanted);
}

/**
 * Whether text has a color, a CSS function, a variable or a link in it, and so is no misspelled name. A few bare
 * digits are an index or a channel, although they would also pass for hex.
 */
const hasColors = (text: string) =>
  /\(|\.co\/|GIMP |:\s*[\d.]/.test(text) ||
  text.match(/#?\w+/g)?.some((word) => !/^\d{1,4}$/.test(word) && isColor(word));

/**
 * Numbered shades come in the order of their numbers, and without extras such as `DEFAULT`. A design
 * token has its color in `$value`, and its group's other `$` fields are metadata.
 */
function shades(value: object, option: string): string[] {
  const entries = Object.entries(value).filter(
    ([name]) => !/^\$(type|description|extensions|schema)$/.test(name),
  );
  if (!entries.length || entries.length > MAX_ENTRIES)
    reject(option, value, `at least 1 and at most ${MAX_ENTRIES} shades`);
  const numbered = entries.filter(([name]) => /^\d+$/.test(name));
  return (numbered.length ? numbered : entries).map(([name, shade]) =>
    color((shade as { $value?: unknown } | null)?.$value ?? shade, `${option}.${name}`),
  );
}

export const palette: Rule<ResolvedPalette> = (given, option) => {
  const value = fromChroma(given);
  const isText = typeof value === 'string';
  if (isText && value.length > MAX_CHARACTERS)
    reject(option, value, `text of at most ${MAX_CHARACTERS} characters`);
  const spelling = cssSpelling(value);
  if (!spelling && value && typeof value === 'object') {
    if (Array.isArray(value)) return list(color)(value, option);
    if (Object.keys(value).length) return shades(value, option);
  }
  const names = [...paletteNames, 'random'];
  const name = findName(value, names);
  if (name) return name;
  if (isText && hasColors(value)) return value;
  const meant = spelling ?? (isText && nearest(value, [...names, ...colorNames()]));
  return rejectFor(option, value, `${NAME_OR_INDEX}, a color or a list of colors`, meant);
};

/** A palette's colors. `option` names it in errors. */
export function paletteColors(value: ResolvedPalette, context: PaletteContext, option = 'palette'): string[] {
  if (Array.isArray(value)) return value;
  if (paletteNames.includes(value)) return getPalette(value);
  return requireFeature(context.features, 'palettes', 'palette').makePalette(value, context, option);
}
