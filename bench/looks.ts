import { lowPoly, type LowPolyOptions } from '@triangle-kit/core';
import { frameScript } from './frame-script.js';
import { CELL_SIZES, ms, type Table } from './measure.js';

const FLOW = { cellSize: CELL_SIZES['10,000'], coloring: { mode: 'flow', speed: 1 } } as const;

const LOOKS: Record<string, LowPolyOptions> = {
  'moving flow': FLOW,
  'with drift and shimmer': { ...FLOW, drift: true, shimmer: true },
  'with gap': { ...FLOW, gap: 2 },
  'with halftone': { ...FLOW, halftone: true },
  'with dissolve': { ...FLOW, dissolve: 'left' },
  'with dissolve to the center, by scale': { ...FLOW, dissolve: { toward: 'center', style: 'scale' } },
};

export async function looks(): Promise<Table> {
  const table: Table = [['one frame of', 'triangles', 'working it out', 'all script, on WebGL']];
  for (const [name, options] of Object.entries(LOOKS)) {
    const { count, workingOut, script } = await frameScript(lowPoly(options));
    table.push([name, count, ms(workingOut), ms(script)]);
  }
  return table;
}
