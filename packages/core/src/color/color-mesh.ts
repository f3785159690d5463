import type { Features } from '../features/loaded.js';
import { centroid, cornersOf, type KeyedMesh, type Size } from '../mesh/mesh.js';
import { clamp, random, wave } from '../mesh/noise.js';
import { oneOf } from '../options/rules.js';
import type { Color } from './chroma.js';
import { colorSpaces, type ColorSpace } from './color-spaces.js';
import type { Coloring, ColoringFunction, ResolvedColoring } from './coloring-options.js';
import { colorings } from './colorings.js';
import { applyFuzz, type ColorFuzz, type NoFuzz } from './fuzz.js';
import { colorTable, createMix, finishMix } from './mixer.js';
import { paletteColors, type Palette, type ResolvedPalette } from './palettes.js';
import type { ReadAnyColor } from './read-color.js';

/** The color options that `lowPoly` and `mosaic` share. */
export interface ColorOptions {
  /**
   * The triangles' colors: a palette's name or index, one color to build a palette around, a list, pasted text, an
   * object of shades, a chroma-js scale or 'random'.
   */
  palette?: Palette;
  /**
   * How colors are laid over the view: a mode's name, `{ mode, ... }`, or a function. 'axes' blends a horizontal
   * and a vertical gradient. 'lattice' places the palette's colors around the edges, and the last one in the
   * middle. 'random' picks a color of the palette for each triangle. 'single' gives every triangle the palette's
   * middle color. 'linearGradient' and 'radialGradient' work as in CSS. 'spots' blends colored spots by distance.
   * 'flow' swirls the palette into soft regions, which can move.
   */
  coloring?: Coloring;
  /** The space in which colors are mixed. 'oklab' and 'lab' give even steps, 'oklch' and 'hsl' go around the hues and stay vivid, and 'rgb' mixes as CSS gradients do. */
  colorSpace?: ColorSpace;
  /** Random variation in each triangle's color. `false` turns it off. */
  colorFuzz?: ColorFuzz | NoFuzz;
}

export interface ResolvedColorOptions {
  palette: ResolvedPalette;
  coloring: ResolvedColoring | ColoringFunction;
  colorSpace: ColorSpace;
  colorFuzz: Required<ColorFuzz>;
}

export const colorSpace = oneOf<ColorSpace>('oklab', 'oklch', 'lab', 'hsl', 'rgb');

export interface ColorContext extends Size {
  options: ResolvedColorOptions & { tile?: boolean; loop?: number };
  seed: number;
  readColor: ReadAnyColor;
  features?: Features;
}

/** Colors each triangle at its centroid, with any coloring but 'flow'. */
export function colorMesh(mesh: KeyedMesh, context: ColorContext): Uint8ClampedArray {
  const { width, height, options, readColor } = context;
  const { coloring, colorFuzz, tile } = options;
  const keys = mesh.triangleKeys;
  const colors = new Uint8ClampedArray(keys.length * 4);
  const space = colorSpaces[options.colorSpace];
  const mix = createMix();
  const at = new Float64Array(4);

  const shader =
    typeof coloring !== 'function' &&
    colorings[coloring.mode as keyof typeof colorings](coloring, {
      width,
      height,
      mix,
      at,
      palette: (own, option) => paletteColors(own ?? options.palette, context, own && option),
      table: (list, option) =>
        colorTable(
          list.map((color) => readColor(color, option)),
          space,
        ),
    });

  for (let triangle = 0; triangle < keys.length; triangle++) {
    const x = centroid(mesh, triangle, 0);
    const y = centroid(mesh, triangle, 1);
    at[0] = tile ? fold(x / width, y / height) * width : x;
    at[1] = tile ? fold(y / height, x / width) * height : y;
    at[2] = clamp(at[0] / width);
    at[3] = clamp(at[1] / height);
    if (shader) {
      mix[0] = mix[1] = mix[2] = mix[3] = mix[4] = 0;
      shader(keys, triangle);
      finishMix(mix, space);
    } else {
      mix.set(readColor(askFunction(coloring as ColoringFunction, mesh, triangle, at), 'coloring'));
      mix[3] /= 255;
    }
    applyFuzz(mix, colorFuzz, keys, triangle);
    colors[triangle * 4] = mix[0];
    colors[triangle * 4 + 1] = mix[1];
    colors[triangle * 4 + 2] = mix[2];
    colors[triangle * 4 + 3] = mix[3] * 255;
  }
  return colors;
}

/**
 * A tile runs through its colors and back, so that opposite edges meet on the same one. The way
 * there meanders with the other axis, because straight bands of color would look like joins.
 */
const fold = (along: number, across: number) => 0.5 + wave(along + 0.2 * wave(across)) / 2;

function askFunction(
  coloring: ColoringFunction,
  mesh: KeyedMesh,
  index: number,
  [x, y, u, v]: Float64Array,
): Color {
  let stream = 0;
  return coloring({
    x,
    y,
    u,
    v,
    index,
    vertices: cornersOf(mesh, index),
    random: () => random(mesh.triangleKeys[index], stream++),
  });
}
