import type { ColorRole } from './color-role.js';

/** Red, green, blue and straight alpha, each from 0 to 255. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

/** Turns any CSS color into numbers, or throws an error that names `option`. The default `role` is 'fill'. */
export type ReadColor = (color: string, option: string, role?: ColorRole) => Rgba;

const HEX = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => (256 | byte).toString(16).slice(1));

/** `#rrggbb` for the color at `offset`. */
export const toHex = (colors: ArrayLike<number>, offset = 0): string =>
  `#${HEX[colors[offset]]}${HEX[colors[offset + 1]]}${HEX[colors[offset + 2]]}`;

/** `#rrggbbaa` for the color at `offset`. */
export const toHexAlpha = (colors: ArrayLike<number>, offset = 0): string =>
  toHex(colors, offset) + HEX[colors[offset + 3]];

/** `#rrggbbaa` for channels that may have fractions or be out of range. */
export const hexOf = (color: readonly number[]): string => toHexAlpha(Uint8ClampedArray.from(color));

/** The shares of linear red, green and blue in WCAG's relative luminance. */
export const LUMINANCE = [0.2126, 0.7152, 0.0722];

/**
 * Brightens a channel by `amount`, from 0 to 1. Strong channels gain most, so that a color glows instead of fading
 * to white.
 */
export const brighten = (channel: number, amount: number): number =>
  channel + (255 - channel) * (0.2 + channel / 320) * amount;

/** One sRGB channel (0 to 255) as linear light (0 to 1). */
export const toLinear = (channel: number): number =>
  channel <= 10.31475 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;

/** WCAG's relative luminance, from 0 to 1. */
export const luminance = ([red, green, blue]: readonly number[]): number =>
  LUMINANCE[0] * toLinear(red) + LUMINANCE[1] * toLinear(green) + LUMINANCE[2] * toLinear(blue);
