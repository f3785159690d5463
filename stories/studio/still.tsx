import { drawCanvas, render, type Pattern } from 'triangle-kit/core';
import { useEffect, useRef, type ReactElement } from 'react';
import type { Size } from './design.js';
import type { Finish } from './social-image.js';

interface StillProps {
  pattern: Pattern;
  /** The size that the picture is laid out for. */
  size: Size;
  /** The canvas's longer side, in pixels. */
  pixels: number;
  time?: number;
  finish?: Finish;
}

/** Stills are drawn in turn, each in a task of its own, so that a strip of them never holds the page. */
let queue = Promise.resolve();

const nextTask = () => new Promise<void>((resolve) => setTimeout(resolve));

/** A small picture that is drawn once, when it comes into view. It has no player. */
export function Still({ pattern, size: { width, height }, pixels, time, finish }: StillProps): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  const scale = pixels / Math.max(width, height);

  useEffect(() => {
    const canvas = ref.current as HTMLCanvasElement;
    let isWanted = true;
    function draw(): void {
      const context = isWanted && canvas.getContext('2d');
      if (!context) return;
      context.resetTransform();
      context.clearRect(0, 0, canvas.width, canvas.height);
      context.scale(canvas.width / width, canvas.height / height);
      drawCanvas(render(pattern, { width, height, time }), context);
      finish?.(context);
      canvas.dataset.drawn = '';
    }
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      queue = queue.then(nextTask).then(draw).catch(reportError);
    });
    observer.observe(canvas);
    return () => {
      isWanted = false;
      observer.disconnect();
    };
  }, [pattern, width, height, scale, time, finish]);

  return (
    <canvas ref={ref} className="still" width={Math.ceil(width * scale)} height={Math.ceil(height * scale)} />
  );
}
