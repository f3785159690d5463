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
import { colorAlong, eachStop, paletteRamp, stoneRamp, STOPS, type Limits } from './stone.js';

/** Amethyst, for a source that has no color. */
const DEFAULT_PALETTE = ['#271086', '#4a1ccb', '#7f3ff2', '#c26dfb', '#f9b8ff'];

/** A source with no more chroma than this is black, white or gray. */
const GRAY = 0.035;

/** Returns a function that gives a region's color at a place, with red in the lowest byte. */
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
  return (x: number, y: number): number => {
    const [red, green, blue] =
      side > 1
        ? colorAlong(
            rows.map((row) => colorAlong(row, across(x))),
            down(y),
          )
        : grid[0];
    return red | (green << 8) | (blue << 16);
  };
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
  return [scheme === 'dark' ? 0.36 : 0, scheme === 'light' ? 0.87 : 1];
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

function paletteOf(palette: ResolvedShape['palette'], context: PaletteContext) {
  const colors = paletteColors(palette ?? DEFAULT_PALETTE, context).map((css) =>
    context.readColor(css, 'palette'),
  );
  // Many of the built-in palettes run from light to dark.
  return paletteNames.includes(palette as string)
    ? colors.sort((a, b) => luminance(a) - luminance(b))
    : colors;
}

/** Calls `make` once for each key. */
function memoized<Value>(make: (key: number) => Value): (key: number) => Value {
  const known = new Map<number, Value>();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!;
}

/** Two brand colors blend across the shape in this many steps. */
const BLEND_STEPS = 64;

/** `STOPS` colors for each facet, from shadow to highlight. */
export function rampsOf(cut: Cut, options: ResolvedShape, context: PaletteContext): Uint8ClampedArray {
  const { shape, brand, palette } = options;
  const { readColor } = context;
  const paints = shape.regions.map((region) => paintOf(region, readColor));
  const sources = cut.regions.map((region, i) => paints[region](centroid(cut, i, 0), centroid(cut, i, 1)));
  const unpack = (color: number) => [color & 255, (color >> 8) & 255, color >> 16, 255];
  const toneOf = memoized((color) => toOklch(unpack(color)));
  const limits = limitsOf(options, readColor);

  let rampOf: (facet: number) => number[];
  if (!brand && !palette && sources.some((color) => toneOf(color)[1] >= GRAY)) {
    // A logo's white stays white on a light page.
    const own = memoized((color) =>
      stoneRamp(unpack(color), options.contrast ? limits : [limits[0], 1]).flat(),
    );
    rampOf = (facet) => own(sources[facet]);
  } else {
    const colors = brand ? brandColors(brand, context) : paletteOf(palette, context);
    const materialAt = memoized((step) =>
      brand ? stoneRamp(colorAlong(colors, step / BLEND_STEPS), limits) : paletteRamp(colors, limits),
    );
    // In one material, a logo's lighter areas take the upper part of the ramp and its darker ones the lower.
    const darkest = sources.reduce((least, color) => Math.min(least, toneOf(color)[0]), 1);
    const span = sources.reduce((most, color) => Math.max(most, toneOf(color)[0]), 0) - darkest;
    const spread = 0.54 * clamp(span / 0.35);
    const partOf = memoized((color) => {
      const start = span && (spread * (toneOf(color)[0] - darkest)) / span;
      return memoized((step) =>
        eachStop((share) => colorAlong(materialAt(step), start + share * (1 - spread))).flat(),
      );
    });
    const steps = brand && colors.length > 1 ? BLEND_STEPS : 0;
    rampOf = (facet) => partOf(sources[facet])(Math.round((centroid(cut, facet, 0) / shape.width) * steps));
  }

  const ramps = new Uint8ClampedArray(sources.length * STOPS * 4);
  sources.forEach((_, facet) => ramps.set(rampOf(facet), facet * STOPS * 4));
  return ramps;
}
