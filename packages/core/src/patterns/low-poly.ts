import { colorSpace, type ColorOptions } from '../color/color-mesh.js';
import { coloring } from '../color/coloring-options.js';
import { colorFuzz } from '../color/fuzz.js';
import { palette } from '../color/palettes.js';
import { requireFeature } from '../features/require-feature.js';
import { staysInCells, varianceOf } from '../mesh/plan-grid.js';
import { latticeGrid, scatter } from '../mesh/scatter.js';
import { MAX_TRIANGLES } from '../options/limits.js';
import { reject } from '../options/reject.js';
import {
  fields,
  flag,
  list,
  number,
  oneOf,
  optional,
  pair,
  withDefault,
  withUnit,
  type Rule,
} from '../options/rules.js';
import { colorStages } from '../engine/color-stages.js';
import { builtIn, type BuiltIn, builtInSchema, type BuiltInOptions } from '../engine/built-in.js';
import type { Pattern } from '../engine/pattern.js';

export interface LowPolyOptions extends BuiltInOptions, ColorOptions {
  /** The distance between neighboring points, in pixels: about the size of a triangle. */
  cellSize?: number;
  /**
   * How irregular the grid is, from 0 to 2 cells, or in pixels, as "10px". Each point moves up to half of this in
   * each direction.
   */
  variance?: number | `${number}px`;
  /** How points are laid out before they move. 'poisson' is blue noise and ignores `variance`. */
  grid?: 'rectangle' | 'hexagon' | 'circle' | 'poisson';
  /** Your own `[x, y]` points, in place of a grid. Only their convex hull is drawn, unless `fillViewCompletely` is set. */
  points?: readonly (readonly [number, number])[];
  /** The pixels of margin generated left and right of the view. If unset, it is enough to cover the view. */
  bleedX?: number;
  /** The pixels of margin generated above and below the view. If unset, it is enough to cover the view. */
  bleedY?: number;
  /**
   * Guarantees that the view is covered. With your own `points`, more points are added along the sides. If you set
   * `bleedX` or `bleedY`, it must be greater than `cellSize`.
   */
  fillViewCompletely?: boolean;
  /** Wraps the mesh and the colors, so that the picture tiles seamlessly. */
  tile?: boolean;
}

const variance: Rule<number | `${number}px`> = (value, option) =>
  withUnit('px', number(0.75, 0, typeof value === 'string' && value.endsWith('px') ? undefined : 2))(
    value,
    option,
  );

const points: Rule<[number, number][]> = (value, option) => {
  const result = list(pair(number()), 3, MAX_TRIANGLES)(value, option);
  const [x0, y0] = result[0];
  const [x1, y1] = result.find(([x, y]) => Math.hypot(x - x0, y - y0) > 0.01) ?? result[0];
  const offLine = ([x, y]: number[]) =>
    Math.abs((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) > 0.01 * Math.hypot(x1 - x0, y1 - y0);
  return result.some(offLine) ? result : reject(option, value, 'three points that are not on one line');
};

const resolve = fields({
  ...builtInSchema,
  cellSize: number(75, 0.1),
  variance,
  grid: oneOf('rectangle', 'hexagon', 'circle', 'poisson'),
  points: optional(points),
  bleedX: optional(number(undefined, 0)),
  bleedY: optional(number(undefined, 0)),
  fillViewCompletely: flag(false),
  tile: flag(false),
  palette: withDefault('Dusk', palette),
  coloring: coloring('axes'),
  colorSpace,
  colorFuzz: colorFuzz(0.04, 0.05, 0.055),
});

type LowPoly = Pattern<ReturnType<typeof resolve>>;

const mesh: LowPoly['mesh'] = ({ options, seed, features, ...size }) =>
  options.points
    ? requireFeature(features, 'delaunay', 'points').joinPoints(options.points, options, size, seed)
    : scatter(
        options,
        size,
        seed,
        staysInCells(options) ? latticeGrid : requireFeature(features, 'delaunay', 'grid').looseGrid,
      );

const traits: LowPoly['traits'] = {
  resize(options, { coarsening }) {
    const { cellSize, bleedX, bleedY } = options;
    const by = coarsening(cellSize);
    return {
      cellSize: cellSize * by,
      variance: varianceOf(options),
      bleedX: bleedX && bleedX * by,
      bleedY: bleedY && bleedY * by,
    };
  },
};

/** Seeded points, joined by a Delaunay triangulation and colored at each centroid. */
export function lowPoly(options?: LowPolyOptions): BuiltIn<ReturnType<typeof resolve>> {
  const resolved = resolve(options);
  for (const name of ['bleedX', 'bleedY'] as const) {
    if (resolved.fillViewCompletely && (resolved[name] ?? Infinity) <= resolved.cellSize) {
      reject(name, resolved[name], `more than cellSize (${resolved.cellSize}), as fillViewCompletely is set`);
    }
  }
  return builtIn(resolved, { mesh, ...colorStages(resolved), traits });
}
