import { lowPoly, render, tessellation } from '@triangle-kit/core';
import { TessellatedGrid, Triangles } from '@triangle-kit/react';
import { useEffect, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  addHost,
  CELL_SIZES,
  flush,
  median,
  ms,
  nextTask,
  stepFrame,
  timed,
  untilWebgl,
  VIEW,
  type Table,
} from './measure.js';

/** The side that gives about 1,000 triangles. */
const SIDE = 72;

const grid = render(tessellation({ size: SIDE }), VIEW);
const outlines = Array.from({ length: grid.triangles.length / 3 }, (_, triangle) =>
  Array.from(
    grid.triangles.subarray(triangle * 3, triangle * 3 + 3),
    (vertex) => `${grid.points[vertex * 2]},${grid.points[vertex * 2 + 1]}`,
  ).join(' '),
);

/** The usual hand-written version: the time goes into state on each frame. Its geometry is worked out once. */
function StateBaseline(): ReactElement {
  const [time, setTime] = useState(0);
  useEffect(() => {
    let request = requestAnimationFrame(function tick(now) {
      // Flushed, so that the render falls inside the frame that is being timed.
      flushSync(() => setTime(now / 1000));
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, []);
  return (
    <svg {...VIEW} style={{ background: '#2b7fff' }}>
      {outlines.map((points, index) => {
        const spread = (index * 0.61803398875) % 1;
        const phase = 3 * Math.PI * spread;
        const wave = Math.sin(time * (0.5 + spread) + phase);
        const fill = `hsla(${220 + 15 * Math.sin(3 * phase)}, 100%, ${50 + 5 * wave}%, ${0.25 * Math.max(0, wave)})`;
        return <polygon key={index} points={points} fill={fill} stroke="black" strokeWidth={0.15} />;
      })}
    </svg>
  );
}

/** The median script time of a frame, and of the wait for its pixels. */
async function frameTimes(element: ReactElement<{ renderer?: string }>, frames: number): Promise<string[]> {
  const host = addHost();
  const root = createRoot(host);
  flushSync(() => root.render(element));
  await nextTask();
  if (element.props.renderer === 'webgl') await untilWebgl(host);
  const canvas = host.querySelector('canvas');
  const script: number[] = [];
  const raster: number[] = [];
  for (let frame = 0; frame < frames * 2; frame++) {
    script.push(timed(stepFrame));
    if (canvas) raster.push(timed(() => flush(canvas)));
    await nextTask();
  }
  root.unmount();
  host.remove();
  return [ms(median(script.slice(frames))), canvas ? ms(median(raster.slice(frames))) : 'not measured'];
}

export async function frames(): Promise<Table> {
  const table: Table = [['one frame of', 'renderer', 'script', 'software raster']];
  for (const size of ['1,000', '10,000', '100,000'] as const) {
    const pattern = lowPoly({ cellSize: CELL_SIZES[size], drift: true, shimmer: true, light: true });
    for (const renderer of ['webgl', 'canvas'] as const) {
      const element = <Triangles pattern={pattern} renderer={renderer} quality="full" {...VIEW} />;
      table.push([
        `drift, shimmer and light, ${size} triangles`,
        renderer,
        ...(await frameTimes(element, size === '100,000' ? 9 : 41)),
      ]);
    }
  }
  const label = `\`TessellatedGrid\`, ${outlines.length} triangles`;
  for (const renderer of ['webgl', 'canvas', 'svg'] as const) {
    table.push([
      label,
      renderer,
      ...(await frameTimes(
        <TessellatedGrid size={SIDE} renderer={renderer} quality="full" {...VIEW} />,
        101,
      )),
    ]);
  }
  table.push(['the same with React state', 'svg', ...(await frameTimes(<StateBaseline />, 101))]);
  return table;
}
