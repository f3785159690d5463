import type { Meta } from '@storybook/react-vite';
import { paletteNames } from 'triangle-kit/core';
import type { TriangleBackgroundProps } from 'triangle-kit';
import { BrandPicker } from './examples/brand-picker.js';
import { darkTomato, scale } from './examples/chroma-palettes.js';
import { PasteBox } from './examples/paste-box.js';
import { Swatches } from './examples/swatches.js';
import { demo } from './support/component-stories.js';

export default {
  title: 'Palettes',
  parameters: {
    docs: {
      description: {
        component:
          "Give `palette` a name in any letter case, an index, your brand color, a list of colors, pasted text, an object of shades, a chroma-js scale, or `'random'`.",
      },
    },
  },
} satisfies Meta;

const swatches = (samples: [caption: string, props: TriangleBackgroundProps][]) =>
  demo(<Swatches samples={Object.fromEntries(samples)} />);

const named = (names: readonly string[]) =>
  swatches(names.map((palette) => [`${paletteNames.indexOf(palette)} · ${palette}`, { palette }]));

/** The kit's own palettes: four vivid, two dark and four light. */
export const Ours = named(paletteNames.slice(28));
/** The palettes of Trianglify for Android. All but Yl are ColorBrewer scales by Cynthia Brewer. */
export const ColorBrewer = named(paletteNames.slice(0, 28));

const BRAND_COLORS =
  '#7c3aed #635bff #1877f2 #1da1f2 #0abab5 #1db954 #00704a #76b900 #ffdb00 #ff9900 #f37021 #f40009 #e11d48 #e20074 #4a154b #ffd1dc #0f172a #111111 #808080 #fafafa';

/** One color gives a palette from dark to light, with the color itself in the middle. For a flat color, put it in a list. */
export const OneColor = swatches(BRAND_COLORS.split(' ').map((palette) => [palette, { palette }]));

/** The palette follows the variable. If it holds bare channels, such as `222 47% 11%`, write `hsl(var(--brand))`. */
export const Variable = demo(<BrandPicker />);

/** Colors between hyphens, commas, spaces or new lines, a JSON list, CSS variables, or a coolors.co link, which is read and never fetched. */
export const PastedText = demo(<PasteBox />);

/** An object of shades, as Tailwind and Radix export them, and the colors and scales of chroma-js. All are compared by value, so they may be written inline. */
export const ShadesAndScales = swatches([
  ['Shades', { palette: { 200: '#a5f3fc', 400: '#22d3ee', 600: '#0891b2', 800: '#155e75', 950: '#083344' } }],
  ['A chroma-js scale', { palette: scale }],
  ['A chroma-js color', { palette: darkTomato }],
]);

const USERS = Array.from({ length: 24 }, (_, index) => `user-${index + 1}`);

/** A palette made from the seed, so each user always gets the same unique cover. */
export const Random = swatches(USERS.map((seed) => [seed, { palette: 'random', seed }]));
