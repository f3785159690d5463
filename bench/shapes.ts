import { fromShape, loadShape, mount, render } from '@triangle-kit/core';
import { addHost, flush, median, ms, nextTask, race, watchBlocking, type Table } from './measure.js';

/** A square picture of `columns` by `columns` rings, each around a letter. Its outline grows with `columns`. */
function logo(columns: number): ImageData {
  const side = 800 / columns;
  const context = new OffscreenCanvas(800, 800).getContext('2d') as OffscreenCanvasRenderingContext2D;
  Object.assign(context, {
    font: `bold ${side * 0.6}px sans-serif`,
    textAlign: 'center',
    lineWidth: side / 8,
  });
  for (let cell = 0; cell < columns * columns; cell++) {
    const x = ((cell % columns) + 0.5) * side;
    const y = (Math.floor(cell / columns) + 0.5) * side;
    context.beginPath();
    context.arc(x, y, side * 0.42, 0, 2 * Math.PI);
    context.stroke();
    context.fillText('R', x, y + side * 0.22);
  }
  return context.getImageData(0, 0, 800, 800);
}

/** From decoded pixels to a frame: the time in all, and the longest that the page could not respond. */
export async function shapeLoading(): Promise<Table> {
  const table: Table = [
    ['logo of 800 by 800', 'outline vertices', 'facets', 'first run', 'median of 9', 'longest block'],
  ];
  for (const columns of [1, 2, 4, 10]) {
    const pixels = logo(columns);
    const totals: number[] = [];
    let longest = 0;
    let counts: number[] = [];
    for (let run = 0; run < 9; run++) {
      await nextTask();
      const start = performance.now();
      const blocking = watchBlocking();
      const shape = await loadShape(pixels);
      await nextTask();
      blocking.beat();
      const { triangles } = render(fromShape(shape), { width: 600, height: 600 });
      longest = Math.max(longest, blocking.stop());
      totals.push(performance.now() - start);
      counts = [shape.regions.flatMap(({ outlines }) => outlines.flat()).length / 2, triangles.length / 3];
    }
    table.push([`${columns} by ${columns} rings`, ...counts, ms(totals[0]), ms(median(totals)), ms(longest)]);
  }
  return table;
}

/** One frame of a logo with `drift`, `shimmer` and its sheen, drawn on a canvas in software. */
export async function shapeFrames(): Promise<Table> {
  const table: Table = [['a moving logo of 600 px', 'one frame', 'frames a second']];
  const shape = await loadShape(logo(1));
  for (const scale of [1, 2]) {
    const host = addHost({ width: 600 * scale, height: 600 * scale });
    const pattern = fromShape(shape, { drift: true, shimmer: true });
    const player = mount(host, pattern, { renderer: 'canvas', quality: 'full', paused: true });
    while (!host.querySelector('canvas')) await nextTask();
    const canvas = host.querySelector('canvas') as HTMLCanvasElement;
    let time = 0;
    function frame(): void {
      time += 1 / 60;
      player.seek(time);
      flush(canvas);
    }
    const { took } = await race({ took: () => frame }, 40);
    table.push([`with the pixels of a ratio of ${scale}`, ms(took), Math.round(1000 / took)]);
    player.destroy();
    host.remove();
  }
  return table;
}
