import { mount, terrain } from '@triangle-kit/core';
import { addHost, flush, median, ms, nextTask, stepFrame, times, untilWebgl, type Table } from './measure.js';

const FRAMES = 30;

/** Cell sizes for the default number of triangles, and for ten times as many. */
const CELL_SIZES = [undefined, 16];

/** Milliseconds from the start of a frame to the end of its working out, and to the end of its script. */
async function frameScript(relief: 'waves' | 'mountains' | 'dunes', cellSize: number | undefined) {
  let workedOutAt = 0;
  // The user's own effect is the last step before drawing.
  const effect = () => {
    workedOutAt = performance.now();
  };
  const host = addHost();
  const player = mount(host, terrain({ relief, cellSize, effect }), { renderer: 'webgl', quality: 'full' });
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
  return { count, workingOut: median(workingOut), script: median(script) };
}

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
      const { count, workingOut, script } = await frameScript(relief, cellSize);
      usual ??= workingOut / count;
      table.push([relief, count, ms(workingOut), times(workingOut / count / usual), ms(script)]);
    }
  }
  return table;
}
