import { lowPoly, render, type Pattern } from 'triangle-kit/core';
import chroma from 'chroma-js';
import { resolved, withOptions, type Design, type Recipe } from './design.js';

const DOT = { width: 1, height: 1 };
const mesh = () => ({ points: Float32Array.of(0, 0, 1, 0, 0, 1), triangles: Uint32Array.of(0, 1, 2) });

/** Any CSS color as `#rrggbb`, or `#rrggbbaa` if it is translucent. Core reads it, as chroma-js knows less CSS. */
export function hexOf(color: string, option = 'palette'): string {
  if (/^#[\da-f]{6}$/.test(color)) return color;
  const colors: Pattern['colors'] = (_, { readColor }) => Uint8ClampedArray.from(readColor(color, option));
  const [red, green, blue, alpha] = render({ mesh, colors }, DOT).colors;
  return chroma(red, green, blue, alpha / 255).hex();
}

/** The colors that a pattern reads to paint with a palette, in order and as they are spelled. */
function colorsRead(palette: unknown, seed: unknown): string[] {
  const pattern = lowPoly({ palette: palette as string, seed: seed as string, coloring: 'random' });
  const read: string[] = [];
  const colors: typeof pattern.colors = (keyed, context) => {
    const readColor: typeof context.readColor = (color, option) => {
      read.push(color as string);
      return context.readColor(color, option);
    };
    return pattern.colors(keyed, { ...context, readColor });
  };
  render({ ...pattern, mesh, colors }, DOT);
  return read;
}

/** A palette's colors in hex, and as they were given: a list, or the one that the rest are built around. */
export function readPalette(palette: unknown, seed: unknown): { colors: string[]; given: string | string[] } {
  const read = colorsRead(palette, seed);
  // The comma keeps a color such as "teal" from being taken for a palette's name.
  const isBuilt = String(colorsRead(`${read[0]},`, seed)) === String(read);
  return {
    colors: read.slice(isBuilt ? 1 : 0).map((color) => hexOf(color)),
    given: isBuilt ? read[0] : read,
  };
}

/** The colors that a design is made of, before any brand or scheme. */
export function swatchesOf(design: Recipe): string[] {
  const { palette, color, background, seed } = resolved(design);
  if (palette !== undefined) return readPalette(palette, seed).colors;
  return design.pattern === 'tessellation'
    ? [background, color].flatMap((c) => (c ? hexOf(c as string) : []))
    : [];
}

export function withSwatch(design: Design, index: number, color: string): Design {
  const colors = Object.assign(swatchesOf(design), { [index]: color });
  if (design.pattern === 'tessellation')
    return withOptions(design, { background: colors[0], color: colors[1] });
  return withOptions({ ...design, colors: design.colors && colors }, { palette: colors });
}
