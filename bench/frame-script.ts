import { mount, type Pattern } from '@triangle-kit/core';
import { addHost, flush, median, nextTask, stepFrame, untilWebgl } from './measure.js';

const FRAMES = 40;

/**
 * Plays a pattern. Returns its count of triangles, how many of them are not clear, and the milliseconds
 * from the start of a frame to the end of its working out, and to the end of its script.
 */
export async function frameScript(pattern: Pattern, renderer: 'webgl' | 'canvas' = 'webgl') {
  let workedOutAt = 0;
  // The user's own effect is the last step before drawing.
  const effect = () => {
    workedOutAt = performance.now();
  };
  const host = addHost();
  const player = mount(
    host,
    { ...pattern, options: { ...pattern.options, effect } },
    { renderer, quality: 'full' },
  );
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
  const alphas = player.frame?.colors.filter((_, i) => i % 4 === 3) ?? [];
  player.destroy();
  host.remove();
  return {
    count: alphas.length,
    drawn: alphas.filter(Boolean).length,
    workingOut: median(workingOut),
    script: median(script),
  };
}
