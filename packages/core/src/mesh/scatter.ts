import { limitTriangles } from '../options/limits.js';
import { grids, POISSON_MARGIN, wrap, type AddPoint } from './grids.js';
import type { Mesh, Size } from './mesh.js';
import { hash } from './noise.js';
import { triangulate } from './triangulate.js';

export interface ScatterOptions {
  cellSize: number;
  variance: number | `${number}px`;
  grid: keyof typeof grids;
  points: [number, number][] | undefined;
  bleedX: number | undefined;
  bleedY: number | undefined;
  fillViewCompletely: boolean;
  tile: boolean;
}

/** Cells of mesh that a tile keeps around itself, so that effects move both sides of a join alike. */
const TILE_MARGIN = 3;

/** Lays out the points of a low-poly pattern and joins them. */
export function scatter(options: ScatterOptions, size: Size, seed: number): Mesh {
  const { width, height } = size;
  const { cellSize, grid, tile, points: given } = options;
  const variance = Math.min(
    2,
    typeof options.variance === 'number' ? options.variance : parseFloat(options.variance) / cellSize,
  );

  // A tile holds a whole number of cells; an even one where rows or columns alternate.
  const step = grid === 'rectangle' ? 1 : 2;
  const cellsIn = (cells: number) => (tile ? Math.max(1, Math.round(cells / step)) * step : Math.ceil(cells));
  const rowHeight = cellSize * (grid === 'hexagon' ? Math.sqrt(0.75) : 1);
  const columns = cellsIn(width / cellSize);
  const rows = cellsIn(height / rowHeight);
  const cellWidth = tile ? width / columns : cellSize;
  const cellHeight = tile ? height / rows : rowHeight;
  const margin = tile ? TILE_MARGIN * Math.max(cellWidth, cellHeight) : 0;

  // The outermost points must stay outside the view wherever they move, on rings too.
  const covering = Math.ceil(grid === 'circle' ? 1.5 + variance : 1.5 + variance / 2);
  const extra = (bleed: number | undefined, cell: number) =>
    tile
      ? Math.ceil((margin * 2) / cell)
      : Math.max(
          Math.ceil((bleed ?? 0) / cell),
          bleed === undefined || options.fillViewCompletely ? covering : 0,
        );
  const extraColumns = extra(options.bleedX, cellWidth);
  const extraRows = extra(options.bleedY, cellHeight);

  if (given) {
    limitTriangles(given.length * (tile ? 18 : 2), 'points');
  } else {
    const unseen = grid === 'poisson' ? POISSON_MARGIN : 0;
    const count = (moreColumns: number, moreRows: number) =>
      2 * (columns + (moreColumns + unseen) * 2) * (rows + (moreRows + unseen) * 2);
    limitTriangles(count(covering, covering), 'cellSize');
    limitTriangles(
      count(extraColumns, extraRows),
      tile ? 'cellSize' : extraColumns > extraRows ? 'bleedX' : 'bleedY',
    );
  }

  const capacity = given
    ? given.length * (tile ? 9 : 1)
    : (columns + extraColumns * 2 + 3) * (rows + extraRows * 2 + 3) * (grid === 'circle' ? 2 : 1);
  const coordinates = new Float32Array(capacity * 2);
  const keys = new Uint32Array(capacity);
  let count = 0;
  const add: AddPoint = (x, y, key) => {
    coordinates[count * 2] = x;
    coordinates[count * 2 + 1] = y;
    keys[count++] = key;
  };

  // Cells repeat by their keys. Rings and given points do not, so they are copied around the tile.
  const reachX = given ? width : margin * 2;
  const reachY = given ? height : margin * 2;
  const addCopies: AddPoint = (x, y, key) => {
    for (let copyY = wrap(y + reachY, height) - reachY; copyY < height + reachY; copyY += height) {
      for (let copyX = wrap(x + reachX, width) - reachX; copyX < width + reachX; copyX += width) {
        add(copyX, copyY, key);
      }
    }
  };

  const layout = {
    width,
    height,
    seed,
    cellWidth,
    cellHeight,
    variance,
    extraColumns,
    extraRows,
    columns,
    rows,
    tile,
  };
  if (given) given.forEach(([x, y], index) => (tile ? addCopies : add)(x, y, hash(seed, index)));
  else if (tile && grid === 'circle')
    grids.circle({ ...layout, extraColumns: -0.25, extraRows: -0.25 }, addCopies);
  else grids[grid](layout, add);

  const inCells = !given && (grid === 'poisson' || (grid === 'rectangle' && variance <= 1));
  const points = coordinates.subarray(0, count * 2);
  const triangles = triangulate(
    points,
    size,
    given ? Infinity : margin,
    inCells ? columns + extraColumns * 2 + 1 : 0,
  );
  return { points, triangles, pointKeys: keys.subarray(0, count) };
}
