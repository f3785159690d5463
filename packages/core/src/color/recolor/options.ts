import { reject } from '../../options/reject.js';
import { fields, oneOf, optional, share, type Rule } from '../../options/rules.js';
import { fromChroma, type Color } from '../chroma.js';
import { color } from '../read-color.js';

/** One color, two colors for the hues to run between, or 'random' for a hue chosen by the seed. */
type BrandColor = Color | readonly [Color, Color];

interface BrandOptions {
  /** The brand color, a list of two colors, or 'random'. */
  color: BrandColor;
  /**
   * How much the seed may change the hue and the balance of light and dark, from 0 to 1. At 1, blue can become teal
   * or purple.
   */
  vary?: number;
}

export interface RecolorOptions {
  /**
   * Recolors the picture around your color, or between two colors. Each color keeps its lightness, except with an
   * amber, yellow or lime brand. 'random' lets the seed choose the hue.
   */
  brand?: BrandColor | BrandOptions;
  /**
   * Adapts the colors to a light or dark page. 'auto' follows the element's text color: light text gets the dark
   * variant.
   */
  scheme?: 'light' | 'dark' | 'auto';
}

const brandColor: Rule<string | [string, string]> = (value, option) => {
  if (!Array.isArray(value)) return value === 'random' ? value : color(value, option);
  // A list of numbers is probably the channels of one color. `color` rejects it with a message that shows the CSS
  // form.
  if (value.every(Number.isFinite)) return color(value, option);
  if (value.length !== 2) reject(option, value, 'a color, a list of two, or "random"');
  return [color(value[0], `${option}[0]`), color(value[1], `${option}[1]`)];
};

const brandFields = fields({ color: brandColor, vary: share(0) });

export type Brand = ReturnType<typeof brandFields>;

const brand: Rule<Brand> = (given, option) => {
  const value = fromChroma(given);
  const hasFields = value?.constructor === Object && !('r' in (value as object));
  return hasFields ? brandFields(value, option) : { color: brandColor(value, option), vary: 0 };
};

export const recolorSchema = { brand: optional(brand), scheme: optional(oneOf('light', 'dark', 'auto')) };
