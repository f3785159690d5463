import { mountCanvas, type CanvasLoop, type CanvasOptions, type CanvasCallback } from '@triangle-kit/core';
import { useRef, type RefCallback } from 'react';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';
import { useElementEffect } from './use-element-effect.js';
import { useLatest } from './use-latest.js';
import { useReport } from './use-report.js';

/**
 * Returns a ref for a canvas, and calls `draw` on each frame while that is in view. The canvas follows its CSS size
 * and the pixel ratio. `draw` works in CSS pixels. While paused, or under reduced motion, it runs once for each
 * render and resize, and when the pointer or a color that it has read changes.
 */
export function useCanvas(draw: CanvasCallback, options?: CanvasOptions): RefCallback<HTMLCanvasElement> {
  const latest = useLatest(draw);
  const loop = useRef<CanvasLoop>(undefined);
  /** Suspense and Activity take the ref away while they hide, and the same canvas then goes on from its time. */
  const clock = useRef<{ canvas?: HTMLCanvasElement; time: number }>({ time: 0 });
  const { report } = useReport();

  function update(): void {
    try {
      loop.current?.update(options);
    } catch (error) {
      report(error);
    }
  }

  useBrowserLayoutEffect(update);

  return useElementEffect((canvas: HTMLCanvasElement) => {
    const start = clock.current.canvas === canvas ? clock.current.time : 0;
    clock.current = { canvas, time: start };
    const drawLatest: CanvasCallback = (context, state) => {
      // In place, as a copy would read `pointer`, and so start to follow it.
      state.time += start;
      clock.current.time = state.time;
      latest.current(context, state);
    };
    const mounted = mountCanvas(canvas, drawLatest, { paused: true });
    loop.current = mounted;
    update();
    return () => {
      loop.current = undefined;
      mounted.destroy();
    };
  });
}
