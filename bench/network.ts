import { network } from '@triangle-kit/core';
import { frameScript } from './frame-script.js';
import { ms, times, type Table } from './measure.js';

export async function networkFrames(): Promise<Table> {
  const table: Table = [
    [
      'one frame of `network`',
      'triangles drawn',
      'working it out',
      'against the default',
      'all script, on WebGL',
      'all script, on canvas',
    ],
  ];
  let usual: number | undefined;
  for (const [label, factor] of [
    ['the defaults', 1],
    ['ten times the points', 10],
  ] as const) {
    const cellSize = network().options.cellSize / Math.sqrt(factor);
    const { drawn, workingOut, script } = await frameScript(network({ cellSize }));
    const onCanvas = await frameScript(network({ cellSize }), 'canvas');
    usual ??= workingOut;
    table.push([label, drawn, ms(workingOut), times(workingOut / usual), ms(script), ms(onCanvas.script)]);
  }
  return table;
}
