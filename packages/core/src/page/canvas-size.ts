import { observe } from './if-available.js';
import { windowOf, type Stop } from './listen.js';

type Side = 'width' | 'height';

export interface CanvasSize {
  /** Runs work that sets the canvas's attributes for the sake of its pixels, and not to give it a size. */
  during(work: () => void): void;
  /** Gives the canvas its own attributes and styles back. */
  stop: Stop;
}

/**
 * Keeps a canvas laid out by the `width` and `height` that its owner gives it, whatever its pixel
 * count. Left alone, one with no CSS size would take that count for its size, and grow with every fit.
 * `onChange` runs when the owner sets either, which also clears the canvas.
 */
export function holdCanvasSize(canvas: HTMLCanvasElement, onChange: () => void): CanvasSize {
  const page = windowOf(canvas);
  const { style } = canvas;
  const { contain, containIntrinsicSize, aspectRatio } = style;
  const own = { width: canvas.width, height: canvas.height };
  let hasShape = false;
  let hasFixedWidth = false;

  function adopt(records: MutationRecord[]): void {
    for (const side of records.map(({ attributeName }) => attributeName as Side)) own[side] = canvas[side];
    Object.assign(style, { contain: 'size', containIntrinsicSize: `${own.width}px ${own.height}px` });
    if (hasShape) style.aspectRatio = `auto ${own.width} / ${own.height}`;
    if (hasFixedWidth) style.width = `${own.width}px`;
  }

  /** Safari before 17 has no `contain-intrinsic-size`, and there containment leaves a canvas with no CSS size at 0 by 0. */
  function collapses(): boolean {
    if (/px/.test(page.getComputedStyle(canvas).containIntrinsicSize) || canvas.clientWidth) return false;
    style.contain = contain;
    return canvas.clientWidth > 0;
  }

  /** Fitting rounds the attributes, so a shape that comes from them would resize the canvas, and drift. */
  function keepShape(): void {
    if (style.aspectRatio || !page.getComputedStyle(canvas).aspectRatio?.startsWith('auto')) return;
    hasShape = true;
    adopt([]);
  }

  // Only as attributes do they give a canvas with one CSS side its shape.
  Object.assign(canvas, own);
  adopt([]);
  hasFixedWidth = collapses();
  adopt([]);

  function onResized(records: MutationRecord[]): void {
    adopt(records);
    onChange();
  }
  const changes = observe(page.MutationObserver, [canvas], onResized, {
    attributeFilter: ['width', 'height'],
  });

  function catchUp(): void {
    const records = changes?.takeRecords();
    if (records?.length) adopt(records);
  }

  return {
    during(work) {
      catchUp();
      keepShape();
      work();
      changes?.takeRecords();
    },
    stop() {
      catchUp();
      changes?.disconnect();
      Object.assign(style, { contain, containIntrinsicSize, aspectRatio });
      if (hasFixedWidth) style.width = '';
      Object.assign(canvas, own);
    },
  };
}
