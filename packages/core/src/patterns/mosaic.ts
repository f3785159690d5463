import { colorSpace, type ColorOptions } from '../color/color-mesh.js';
import { coloring } from '../color/coloring-options.js';
import { colorFuzz } from '../color/fuzz.js';
import { palette } from '../color/palettes.js';
import { splitGrid } from '../mesh/split-grid.js';
import { count } from '../options/counts.js';
import { fields, oneOf, share, withDefault } from '../options/rules.js';
import { colorStages } from '../engine/color-stages.js';
import { builtIn, type BuiltIn, builtInSchema, type BuiltInOptions } from '../engine/built-in.js';
import type { Pattern } from '../engine/pattern.js';

export interface MosaicOptions extends BuiltInOptions, ColorOptions {
  /** The number of cells across. */
  xResolution?: number;
  /** The number of cells down. */
  yResolution?: number;
  /** How far inner points move at random, from 0 to 1, as a fraction of half the shorter side of a cell. */
  shapeFuzz?: number;
  /** Which way cells are split. 'nw-se' runs from top left to bottom right. */
  diagonals?: 'ne-sw' | 'nw-se' | 'alternating' | 'random';
}

export const MOSAIC_PALETTE = ['#ffc107', '#f44336', '#2196f3'];

const resolve = fields({
  ...builtInSchema,
  xResolution: count(16, 1),
  yResolution: count(9, 1),
  shapeFuzz: share(0.65),
  diagonals: oneOf('ne-sw', 'nw-se', 'alternating', 'random'),
  palette: withDefault(MOSAIC_PALETTE, palette),
  coloring: coloring('spots'),
  colorSpace: withDefault('rgb', colorSpace),
  colorFuzz: colorFuzz(0.1, 0.1, 0.1),
});

type Mosaic = Pattern<ReturnType<typeof resolve>>;

const mesh: Mosaic['mesh'] = (context) => splitGrid(context.options, context, context.seed);

const traits: Mosaic['traits'] = {
  resize(options, { cells }) {
    const [xResolution, yResolution] = cells(options.xResolution, options.yResolution);
    return { xResolution, yResolution };
  },
};

/** A grid of cells, each split into two triangles. */
export function mosaic(options?: MosaicOptions): BuiltIn<ReturnType<typeof resolve>> {
  const resolved = resolve(options);
  return builtIn(resolved, { mesh, ...colorStages(resolved), traits });
}
