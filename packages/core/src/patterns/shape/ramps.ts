// Saved pictures depend on every constant in this file.
import { toOklch, toRgb } from '../../color/oklch.js';
import { paletteColors, paletteNames } from '../../color/palettes.js';
import type { PaletteContext } from '../../color/made-palettes.js';
import { luminance, type ReadColor } from '../../color/rgba.js';
import { centroid } from '../../mesh/mesh.js';
import { clamp, random } from '../../mesh/noise.js';
import type { Cut } from '../../shape/cut/cut-shape.js';
import type { ShapeRegion } from '../../shape/shape.js';
import type { ResolvedShape } from './options.js';
import { colorAlong, eachStop, paletteRamp, stoneRamp, STOPS, type Limits, type Ramp } from './stone.js';

/** Amethyst, for a source that has no color. */
const DEFAULT_PALETTE = ['#271086', '#4a1ccb', '#7f3ff2', '#c26dfb', '#f9b8ff'];

/** A source with no more chroma than this is black, white or gray. */
const GRAY = 0.035;

/** Returns a function that gives a region's color at a place. */
function paintOf({ outlines, colors }: ShapeRegion, readColor: ReadColor) {
  const side = Math.sqrt(colors.length);
  const grid = colors.map((color) => readColor(color, 'shape'));
  const rows = Array.from({ length: side }, (_, row) => grid.slice(row * side, (row + 1) * side));
  const [across, down] = [0, 1].map((axis) => {
    const values = outlines.flat().filter((_, i) => i % 2 === axis);
    const least = values.reduce((a, b) => Math.min(a, b));
    const span = values.reduce((a, b) => Math.max(a, b)) - least;
    // Each color belongs to the middle of its cell.
    return (value: number) => (side > 1 && span ? (((value - least) / span) * side - 0.5) / (side - 1) : 0);
  });
  return (x: number, y: number) =>
    colorAlong(
      rows.map((row) => colorAlong(row, across(x))),
      down(y),
    );
}

function schemeOf({ scheme }: ResolvedShape, readColor: ReadColor) {
  if (scheme !== 'auto') return scheme;
  try {
    return toOklch(readColor('currentColor', 'scheme'))[0] > 0.6 ? 'dark' : 'light';
  } catch {
    // There is no page, as on a server.
    return undefined;
  }
}

/** The lightness that the page leaves to a stone. Under `contrast` the ramps keep within it, so that the effect need not dull them. */
function limitsOf(options: ResolvedShape, readColor: ReadColor): Limits {
  const { contrast } = options;
  if (contrast) {
    const against = luminance(readColor(contrast.against, 'contrast.against')) + 0.05;
    // Lightness is about the cube root of luminance. A vivid blue or red is darker than that, and a green lighter.
    return against < 0.23
      ? [Math.min(0.9, Math.cbrt(against * contrast.ratio - 0.05) + 0.045), 1]
      : [0, Math.max(0.2, Math.cbrt(against / contrast.ratio - 0.05) - 0.025)];
  }
  const scheme = schemeOf(options, readColor);
  return [scheme === 'dark' ? 0.4 : 0, scheme === 'light' ? 0.84 : 1];
}

/** The one or two colors of a `brand`. */
function brandColors(
  { color, vary }: NonNullable<ResolvedShape['brand']>,
  { seed, readColor }: PaletteContext,
) {
  return [color].flat().map((css) => {
    const given =
      css === 'random' ? [...toRgb([0.66, 0.2, random(seed, 7) * 360]), 255] : readColor(css, 'brand');
    const [lightness, chroma, hue] = toOklch(given);
    return [...toRgb([lightness, chroma, hue + vary * 40 * (random(seed, 8) - 0.5)]), given[3]];
  });
}

/** `STOPS` colors for each facet, from shadow to highlight. */
export function rampsOf(cut: Cut, options: ResolvedShape, context: PaletteContext): Uint8ClampedArray {
  const { shape, brand, palette } = options;
  const { readColor } = context;
  const paints = shape.regions.map((region) => paintOf(region, readColor));
  const sources = cut.regions.map((region, i) => paints[region](centroid(cut, i, 0), centroid(cut, i, 1)));
  const tones = sources.map(toOklch);
  const limits = limitsOf(options, readColor);
  const ramps = new Uint8ClampedArray(sources.length * STOPS * 4);

  const stones = new Map<string, Ramp>();
  function stoneOf(color: number[], own = limits): Ramp {
    const rounded = color.map(Math.round);
    const ramp = stones.get(rounded.join()) ?? stoneRamp(rounded, own);
    stones.set(rounded.join(), ramp);
    return ramp;
  }

  let rampAt: (facet: number) => Ramp;
  if (brand) {
    const colors = brandColors(brand, context);
    const along = (facet: number) => Math.round((centroid(cut, facet, 0) / shape.width) * 64) / 64;
    rampAt = (facet) => stoneOf(colorAlong(colors, along(facet)));
  } else if (palette || tones.every(([, chroma]) => chroma < GRAY)) {
    const colors = paletteColors(palette ?? DEFAULT_PALETTE, context).map((css) => readColor(css, 'palette'));
    // Many of the built-in palettes run from light to dark.
    if (paletteNames.includes(palette as string)) colors.sort((a, b) => luminance(a) - luminance(b));
    const ramp = paletteRamp(colors, limits);
    rampAt = () => ramp;
  } else {
    // A logo's white stays white on a light page.
    const own: Limits = options.contrast ? limits : [limits[0], 1];
    sources.forEach((color, facet) => ramps.set(stoneOf(color, own).flat(), facet * STOPS * 4));
    return ramps;
  }

  // In one material, a logo's lighter areas take the upper part of the ramp and its darker ones the lower.
  const darkest = tones.reduce((least, [lightness]) => Math.min(least, lightness), 1);
  const span = tones.reduce((most, [lightness]) => Math.max(most, lightness), 0) - darkest;
  const spread = 0.48 * clamp(span / 0.35);
  tones.forEach(([lightness], facet) => {
    const ramp = rampAt(facet);
    const start = span && (spread * (lightness - darkest)) / span;
    const part = spread ? eachStop((share) => colorAlong(ramp, start + share * (1 - spread))) : ramp;
    part.forEach((color, stop) => ramps.set(color, (facet * STOPS + stop) * 4));
  });
  return ramps;
}
