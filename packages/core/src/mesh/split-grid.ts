import { limitTriangles } from '../options/limits.js';
import { doubleArea, type Mesh, type Size } from './mesh.js';
import { hash, random } from './noise.js';

export type Diagonals = 'ne-sw' | 'nw-se' | 'alternating' | 'random';

export interface SplitGridOptions {
  xResolution: number;
  yResolution: number;
  shapeFuzz: number;
  diagonals: Diagonals;
}

/** Corners that each move less than this share of half the shorter cell side cannot turn a triangle over. */
const SAFE_SHARE = 0.7;

/** A grid of cells, each split in two, whose inner points are nudged. */
export function splitGrid(options: SplitGridOptions, { width, height }: Size, seed: number): Mesh {
  const { xResolution: columns, yResolution: rows, shapeFuzz, diagonals } = options;
  limitTriangles(columns * rows * 2, columns > rows ? 'xResolution' : 'yResolution', Math.max(columns, rows));
  const stride = columns + 1;
  const pointKeys = new Uint32Array(stride * (rows + 1));
  const points = new Float32Array(pointKeys.length * 2);
  const triangles = new Uint32Array(columns * rows * 6);
  const triangleKeys = new Uint32Array(columns * rows * 2);
  const halfSide = Math.min(width / columns, height / rows) / 2;

  const shareOf = (vertex: number) => random(pointKeys[vertex], 0) * shapeFuzz;

  function place(vertex: number, share: number): void {
    const column = vertex % stride;
    const row = (vertex - column) / stride;
    const distance = column % columns && row % rows ? share * halfSide : 0;
    const angle = random(pointKeys[vertex], 1) * 2 * Math.PI;
    points[vertex * 2] = (column / columns) * width + distance * Math.cos(angle);
    points[vertex * 2 + 1] = (row / rows) * height + distance * Math.sin(angle);
  }

  for (let vertex = 0; vertex < pointKeys.length; vertex++) {
    pointKeys[vertex] = hash(hash(seed, vertex % stride), Math.floor(vertex / stride));
    place(vertex, shareOf(vertex));
  }

  for (let cell = 0; cell < columns * rows; cell++) {
    const column = cell % columns;
    const row = (cell - column) / columns;
    const topLeft = row * stride + column;
    const bottomLeft = topLeft + stride;
    const falling =
      diagonals === 'nw-se' ||
      (diagonals === 'alternating' && (column + row) % 2 === 0) ||
      (diagonals === 'random' && random(pointKeys[topLeft], 2) < 0.5);
    // The triangle on the cell's top edge, then the one on its bottom edge.
    triangles[cell * 6] = topLeft + 1;
    triangles[cell * 6 + 1] = topLeft;
    triangles[cell * 6 + 2] = falling ? bottomLeft + 1 : bottomLeft;
    triangles[cell * 6 + 3] = bottomLeft;
    triangles[cell * 6 + 4] = bottomLeft + 1;
    triangles[cell * 6 + 5] = falling ? topLeft : topLeft + 1;
    // Keyed by cell, so that the fuzz stays when the diagonal changes.
    triangleKeys[cell * 2] = hash(pointKeys[topLeft], 3);
    triangleKeys[cell * 2 + 1] = hash(pointKeys[topLeft], 4);
  }

  const mesh = { points, triangles, pointKeys, triangleKeys };
  // Pulling a point back can turn a neighbor over, so repeat until a pass moves nothing.
  const pulled = new Uint8Array(pointKeys.length);
  for (let moved = shapeFuzz > SAFE_SHARE; moved;) {
    moved = false;
    for (let i = 0; i < triangles.length; i++) {
      const vertex = triangles[i];
      if (pulled[vertex] || doubleArea(mesh, Math.floor(i / 3)) < 0 || shareOf(vertex) <= SAFE_SHARE)
        continue;
      place(vertex, SAFE_SHARE);
      pulled[vertex] = 1;
      moved = true;
    }
  }
  return mesh;
}
