import { Part } from '../options/part.js';
import { grids, type AddPoint } from './grids.js';
import type { Mesh, Size } from './mesh.js';
import { wrap } from './noise.js';
import { planGrid, staysInCells, type GridOptions } from './plan-grid.js';
import { triangulate } from './triangulate.js';

/** Makes the mesh of the user's own points. */
export const pointsPart = new Part('points', () => import('./join-points.js'));

/** Gathers the points that `layOut` adds, of which there are at most `capacity`. */
export function gather(capacity: number, layOut: (add: AddPoint) => void) {
  const coordinates = new Float32Array(capacity * 2);
  const keys = new Uint32Array(capacity);
  let count = 0;
  layOut((x, y, key) => {
    coordinates[count * 2] = x;
    coordinates[count * 2 + 1] = y;
    keys[count++] = key;
  });
  return { points: coordinates.subarray(0, count * 2), pointKeys: keys.subarray(0, count) };
}

/** Adds a point wherever it would be, within reach of the view, if the view were repeated. */
export const repeating =
  (add: AddPoint, { width, height }: Size, reachX: number, reachY: number): AddPoint =>
  (x, y, key) => {
    for (let copyY = wrap(y + reachY, height) - reachY; copyY < height + reachY; copyY += height) {
      for (let copyX = wrap(x + reachX, width) - reachX; copyX < width + reachX; copyX += width)
        add(copyX, copyY, key);
    }
  };

/** The mesh of a grid. */
export function scatter(options: GridOptions, size: Size, seed: number): Mesh {
  const { grid, tile } = options;
  const layout = planGrid(options, size, seed);
  const { margin } = layout;
  const stride = layout.columns + layout.extraColumns * 2 + 1;
  const cells = stride * (layout.rows + layout.extraRows * 2 + 1);

  const vertices = gather(grid === 'circle' ? cells * 2 + 9 : cells, (add) => {
    // Cells repeat by their keys. Rings do not, so those a little inside a tile are copied around it.
    if (!tile || grid !== 'circle') grids[grid](layout, add);
    else
      grids.circle(
        { ...layout, extraColumns: -0.25, extraRows: -0.25 },
        repeating(add, size, margin * 2, margin * 2),
      );
  });
  return {
    ...vertices,
    triangles: triangulate(vertices.points, size, margin, staysInCells(options) ? stride : 0),
  };
}
