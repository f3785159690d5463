import { terrain } from '@triangle-kit/core';
import { frameScript } from './frame-script.js';
import { ms, times, type Table } from './measure.js';

/** Cell sizes for the default number of triangles, and for ten times as many. */
const CELL_SIZES = [undefined, 16];

export async function terrainFrames(): Promise<Table> {
  const table: Table = [
    [
      'one frame of `terrain`',
      'triangles',
      'working it out',
      'per triangle, against the default',
      'all script, on WebGL',
    ],
  ];
  for (const relief of ['waves', 'mountains', 'dunes'] as const) {
    let usual: number | undefined;
    for (const cellSize of CELL_SIZES) {
      const { count, workingOut, script } = await frameScript(terrain({ relief, cellSize }));
      usual ??= workingOut / count;
      table.push([relief, count, ms(workingOut), times(workingOut / count / usual), ms(script)]);
    }
  }
  return table;
}
