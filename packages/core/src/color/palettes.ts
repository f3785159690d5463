import colorBrewer from 'chroma-js/src/colors/colorbrewer.js';
import { reject } from '../options/reject.js';
import { list, type Rule } from '../options/rules.js';
import { color, parseColor } from './parse-color.js';

/** A palette's name in any letter case, its index, or a list of CSS colors. */
export type Palette = string | number | readonly string[];

// Saved options refer to palettes by index, so new ones go at the end and none ever changes.
// The first 28, in the order of Trianglify for Android, are ColorBrewer scales, apart from Yl.
const ANDROID_NAMES =
  'YlGn Yl YlGnBu GnBu BuGn PuBuGn PuBu BuPu RdPu PuRd OrRd YlOrRd YlOrBr Purples Blues Greens Oranges Reds Greys PuOr BrBG PRGn PiYG RdBu RdGy RdYlBu Spectral RdYlGn';

const OWN_PALETTES: Record<string, string> = {
  Yl: 'ffffe0 ffffcc fffacd ffff00 ffef00 ffd300 f8de7e ffd700 c3b091',
  Dusk: '14104a 3d1d95 8a2bc2 f0437f ffb45c',
  Aurora: '071233 0b3c70 0a8a96 2fd6a0 d2f9a0',
  Ember: '1c0714 640d2e cf2a2a fb7c1c ffd45c',
  Ocean: '041238 0a2f8f 146ae8 22b8f0 b0f5f0',
  Midnight: '050816 0e1438 1b2260 35308c',
  Graphite: '0c0d10 1a1d23 2b303a 444b59',
  Mist: 'f6f9ff dfeafc c8d6f7 c4bdf0',
  Peach: 'fff4e0 ffd9b8 ffb3a7 f592b4',
  Mint: 'f4fde8 cdf5d8 9be5dc 8cc8f0',
  Candy: '7de0f7 a5b0fb e6a0f5 ffa8bd ffe3a3',
};

/** Every palette's name, in index order. */
export const paletteNames: readonly string[] = [
  ...new Set([...ANDROID_NAMES.split(' '), ...Object.keys(OWN_PALETTES)]),
];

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
  const name = paletteName(nameOrIndex, 'palette');
  return OWN_PALETTES[name]?.split(' ').map((hex) => `#${hex}`) ?? [...colorBrewer[name]];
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
