import { reject } from '../options/reject.js';
import { list, type Rule } from '../options/rules.js';
import { PALETTES } from './palette-table.js';
import { parseColor } from './parse-color.js';
import { color } from './read-color.js';

/** A palette's name in any letter case, its index, or a list of CSS colors. */
export type Palette = string | number | readonly string[];

/** Every palette's name, in index order. */
export const paletteNames: readonly string[] = Object.keys(PALETTES);

function paletteName(value: unknown, option: string): string {
  const wanted =
    typeof value === 'string' || typeof value === 'number' ? `${value}`.trim().toLowerCase() : '';
  return (
    paletteNames.find((name, index) => name.toLowerCase() === wanted || `${index}` === wanted) ??
    reject(
      option,
      value,
      `a palette name, an index from 0 to ${paletteNames.length - 1} or a list of colors`,
      paletteNames,
    )
  );
}

/** The colors of a built-in palette, by its name in any letter case or by its index. */
export function getPalette(nameOrIndex: string | number): string[] {
  return PALETTES[paletteName(nameOrIndex, 'palette')].split(' ').map((hex) => `#${hex}`);
}

/** The index of the built-in palette with these colors, however they are spelled; -1 if there is none. */
export function paletteIndex(colors: readonly string[]): number {
  const spell = (palette: readonly string[]) => palette.map(parseColor).join(' ');
  const wanted = spell(list(color, 0)(colors, 'colors'));
  return paletteNames.findIndex((name) => spell(getPalette(name)) === wanted);
}

export const palette: Rule<string | string[]> = (value, option) =>
  Array.isArray(value) ? list(color)(value, option) : paletteName(value, option);

export const paletteColors = (value: string | string[]): string[] =>
  Array.isArray(value) ? value : getPalette(value);
