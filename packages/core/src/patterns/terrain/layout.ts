import { limitTriangles } from '../../options/limits.js';
import type { TerrainContext } from './options.js';
import { RELIEFS, STRETCH } from './reliefs.js';

/** The depth of the horizon, in world units. Past it, facets would be too small to see. */
export const FAR = 48;

/** The depth at which a cell is `cellSize` wide. */
const MIDDLE = 20;

/** The focal length in a view of 1280 by 800. */
const FOCAL = 1120;

/** How far the camera can lean to either side, in world units. */
export const LEAN = 1.6;

/** The sky is this many flat bands, which is about one for each step that an 8-bit color takes. */
export const SKY_BANDS = 128;

/** Two more triangles, with no area, follow the bands: see `extremes`. */
export const SKY_COUNT = SKY_BANDS + 2;

/**
 * The lattice that the ground slides through: staggered rows, each just wide enough to span the
 * view at its depth. Vertices and triangles start with the sky's, and triangles run from far to near.
 */
export interface Layout {
  /** Pixels per world unit at a depth of 1: across, and upward. */
  focal: number;
  upward: number;
  /** The spacing of vertices along a row, and of rows, in world units. */
  cell: number;
  rowGap: number;
  /** The depth up to which the ground stays below the view. */
  near: number;
  /** The depth of row 0, before the camera moves. */
  start: number;
  /** For each row from near to far: how many vertices it has on either side of its middle one, and that one's index. */
  reach: number[];
  middle: number[];
  vertexCount: number;
  triangleCount: number;
}

export function planLayout({ width, height, options }: TerrainContext): Layout {
  // A wide view takes in more of the land, but only up to a point.
  const focal = Math.max(FOCAL * Math.sqrt((width * height) / (1280 * 800)), width / 2.4, height * 0.95);
  const cell = (options.cellSize * MIDDLE) / FOCAL;
  // Odd and even rows differ, so a stretch holds whole pairs.
  const rowGap = STRETCH / (2 * Math.round(STRETCH / (2 * cell * 0.87)));
  const near = RELIEFS[options.relief].foreground * 0.25;
  const start = near - rowGap / 2;
  const rows = Math.ceil((FAR - start) / rowGap) + 4;

  const reach: number[] = [];
  const middle: number[] = [];
  let vertexCount = SKY_COUNT * 3;
  let triangleCount = SKY_COUNT;
  for (let row = 0; row < rows; row++) {
    const depth = Math.min(start + (row + 1.5) * rowGap, FAR);
    reach[row] = Math.ceil(((depth * width) / 2 / focal + LEAN * options.parallax) / cell + 1.25);
    middle[row] = vertexCount + reach[row];
    vertexCount += reach[row] * 2 + 1;
    if (row) triangleCount += reach[row - 1] * 4;
  }
  limitTriangles(triangleCount, 'cellSize', options.cellSize);

  const upward = Math.min(focal, height * 1.5);
  return { focal, upward, cell, rowGap, near, start, reach, middle, vertexCount, triangleCount };
}
