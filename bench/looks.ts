import { lowPoly, mount, type LowPolyOptions } from '@triangle-kit/core';
import {
  addHost,
  CELL_SIZES,
  flush,
  median,
  ms,
  nextTask,
  stepFrame,
  untilWebgl,
  type Table,
} from './measure.js';

const FRAMES = 60;

const FLOW = { cellSize: CELL_SIZES['10,000'], coloring: { mode: 'flow', speed: 1 } } as const;

const LOOKS: Record<string, LowPolyOptions> = {
  'moving flow': FLOW,
  'with drift and shimmer': { ...FLOW, drift: true, shimmer: true },
  'with gap': { ...FLOW, gap: 2 },
  'with halftone': { ...FLOW, halftone: true },
  'with dissolve': { ...FLOW, dissolve: 'left' },
  'with dissolve to the center, by scale': { ...FLOW, dissolve: { toward: 'center', style: 'scale' } },
};

/** Milliseconds from the start of a frame to the end of its working out, and to the end of its script. */
async function frameScript(options: LowPolyOptions): Promise<(string | number)[]> {
  let workedOutAt = 0;
  // The user's own effect is the last step before drawing.
  const effect = () => {
    workedOutAt = performance.now();
  };
  const host = addHost();
  const player = mount(host, lowPoly({ ...options, effect }), { renderer: 'webgl', quality: 'full' });
  await nextTask();
  await untilWebgl(host);
  const workingOut: number[] = [];
  const script: number[] = [];
  for (let frame = -FRAMES; frame < FRAMES; frame++) {
    const start = performance.now();
    stepFrame();
    if (frame >= 0 && workedOutAt > start) {
      script.push(performance.now() - start);
      workingOut.push(workedOutAt - start);
    }
    flush(host.querySelector('canvas') as HTMLCanvasElement);
    await nextTask();
  }
  const count = (player.frame?.triangles.length ?? 0) / 3;
  player.destroy();
  host.remove();
  return [count, ms(median(workingOut)), ms(median(script))];
}

export async function looks(): Promise<Table> {
  const table: Table = [['one frame of', 'triangles', 'working it out', 'all script, on WebGL']];
  for (const [name, options] of Object.entries(LOOKS)) table.push([name, ...(await frameScript(options))]);
  return table;
}
