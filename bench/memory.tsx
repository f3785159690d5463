import { lowPoly, mount, render } from '@triangle-kit/core';
import { TriangleBackground } from '@triangle-kit/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  addHost,
  CELL_SIZES,
  flush,
  ms,
  nextTask,
  race,
  stepFrame,
  times,
  untilWebgl,
  VIEW,
  type Table,
} from './measure.js';

const MOVING = { drift: true, shimmer: true, light: true, pointer: true };

/** Time to render, and the heap that a moving player holds, as the triangles grow tenfold. */
export async function scaling(): Promise<Table> {
  const table: Table = [['triangles', '`render`', 'growth', 'heap of a player', 'growth']];
  let last: { time: number; held: number } | undefined;
  const host = addHost();
  for (const cellSize of Object.values(CELL_SIZES)) {
    const { time } = await race(
      { time: (seed) => () => render(lowPoly({ cellSize, seed }), VIEW) },
      cellSize < 10 ? 9 : 61,
    );
    const player = mount(host, lowPoly({ cellSize, ...MOVING }), { renderer: 'canvas' });
    const count = (player.frame?.triangles.length ?? 0) / 3;
    const withPlayer = await heapInUse();
    player.destroy();
    const held = withPlayer - (await heapInUse());
    table.push([
      count,
      ms(time),
      last ? times(time / last.time) : '',
      `${Math.round(held / 1000)} kB`,
      last ? times(held / last.held) : '',
    ]);
    last = { time, held };
  }
  host.remove();
  return table;
}

/** The change in the heap over each of several equal rounds. The first ones also pay for compiled code. */
async function growth(round: () => Promise<void>): Promise<string[]> {
  const changes: string[] = [];
  for (let before = await heapInUse(); changes.length < 5;) {
    await round();
    const after = await heapInUse();
    changes.push(`${((after - before) / 1000).toFixed(1)} kB`);
    before = after;
  }
  return changes;
}

export async function leaks(): Promise<Table> {
  const table: Table = [['heap growth over', 'first round', 'second', 'third', 'fourth', 'fifth']];
  const host = addHost({ width: 320, height: 180 });
  for (const renderer of ['canvas', 'webgl'] as const) {
    const player = mount(host, lowPoly({ cellSize: 40, ...MOVING }), { renderer, quality: 'full' });
    if (renderer === 'webgl') await untilWebgl(host);
    const changes = await growth(async () => {
      for (let frame = 0; frame < 10_000; frame++) {
        stepFrame();
        if (frame % 100) continue;
        flush(host.querySelector('canvas') as HTMLCanvasElement);
        await nextTask();
      }
    });
    table.push([`10,000 frames, ${renderer}`, ...changes]);
    player.destroy();
  }
  const changes = await growth(async () => {
    for (let cycle = 0; cycle < 500; cycle++) {
      const root = createRoot(host);
      flushSync(() => root.render(<TriangleBackground position="absolute" {...MOVING} />));
      stepFrame();
      await nextTask();
      root.unmount();
    }
  });
  host.remove();
  return [...table, ['500 mounts and unmounts', ...changes]];
}
