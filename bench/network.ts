import { mount, network } from '@triangle-kit/core';
import { addHost, flush, median, ms, nextTask, stepFrame, times, untilWebgl, type Table } from './measure.js';

const FRAMES = 40;

/** Milliseconds from the start of a frame to the end of its working out, and to the end of its script. */
async function frameScript(cellSize: number, renderer: 'webgl' | 'canvas') {
  let workedOutAt = 0;
  // The user's own effect is the last step before drawing.
  const effect = () => {
    workedOutAt = performance.now();
  };
  const host = addHost();
  const player = mount(host, network({ cellSize, effect }), { renderer, quality: 'full' });
  while (!host.querySelector('canvas')) await nextTask();
  if (renderer === 'webgl') await untilWebgl(host);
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
  const drawn = player.frame?.colors.filter((alpha, i) => i % 4 === 3 && alpha).length ?? 0;
  player.destroy();
  host.remove();
  return { drawn, workingOut: median(workingOut), script: median(script) };
}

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
    const { drawn, workingOut, script } = await frameScript(cellSize, 'webgl');
    const onCanvas = await frameScript(cellSize, 'canvas');
    usual ??= workingOut;
    table.push([label, drawn, ms(workingOut), times(workingOut / usual), ms(script), ms(onCanvas.script)]);
  }
  return table;
}
