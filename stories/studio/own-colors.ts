// One or two of the user's colors are a `brand`. More are a `palette`, which keeps them exact.
import { render } from 'triangle-kit/core';
import chroma from 'chroma-js';
import { isValues, type Values } from '../support/values.js';
import { hexOf, readPalette } from './colors.js';
import { patternOf, presetNamed, resolved, withOptions, type Design } from './design.js';

type Colors = Design['colors'];

export const isPalette = (colors: Colors) => typeof colors === 'string' || Number(colors?.length) > 2;

const mostVividFirst = (colors: string[]) =>
  [...colors].sort((a, b) => chroma(b).oklch()[1] - chroma(a).oklch()[1]);

function paletteOptions(design: Design, palette: Colors): Values {
  const { seed, coloring } = resolved(design);
  const { colors } = readPalette(palette, seed);
  const vivid = mostVividFirst(colors);
  if (design.pattern === 'tessellation') return { brand: vivid.slice(0, 2) };

  const tinted = withOptions(design, { brand: vivid[0], scheme: undefined, contrast: false });
  const { background } = render(patternOf(tinted), { width: 40, height: 40 });
  const options: Values = { palette };
  if (background) options.background = chroma(...background.slice(0, 3), background[3] / 255).hex();
  // A sky's or a coloring's own colors would hide the palette.
  if (design.options.sky) options.sky = undefined;
  if (isValues(coloring)) {
    const spots = (coloring.spots as Values[] | undefined)?.map((spot, index) => ({
      ...spot,
      color: colors[index % colors.length],
    }));
    options.coloring = { ...coloring, x: undefined, y: undefined, color: undefined, stops: undefined, spots };
  }
  return options;
}

/** The design in the user's colors or, with none, back in its own. */
export function withColors(design: Design, colors: Colors): Design {
  const original = presetNamed(design.preset)?.options as Values | undefined;
  const restored = isPalette(design.colors) && original ? ['palette', 'background', 'sky'] : [];
  const plain = withOptions(
    { ...design, colors },
    { ...Object.fromEntries(restored.map((name) => [name, original?.[name]])), brand: undefined },
  );
  if (isPalette(colors)) return withOptions(plain, paletteOptions(plain, colors));
  return withOptions(plain, { brand: colors?.length === 1 ? colors[0] : colors });
}

/** Explains that the design cannot use the whole palette, if that is so. */
export function colorsNote(design: Design): string | undefined {
  const { brand } = design.options;
  return isPalette(design.colors) && design.pattern === 'tessellation' && Array.isArray(brand)
    ? `This preset takes two colors, so it uses your most vivid: ${brand.map((c: string) => hexOf(c)).join(' and ')}.`
    : undefined;
}
