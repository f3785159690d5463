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
  const { style } = canvas;
  const { contain, containIntrinsicSize, aspectRatio } = style;
  const own = { width: canvas.width, height: canvas.height };
  let hasShape = false;

  function adopt(records: MutationRecord[]): void {
    for (const side of records.map(({ attributeName }) => attributeName as Side)) own[side] = canvas[side];
    Object.assign(style, { contain: 'size', containIntrinsicSize: `${own.width}px ${own.height}px` });
    if (hasShape) style.aspectRatio = `auto ${own.width} / ${own.height}`;
  }

  /** Fitting rounds the attributes, so a shape that comes from them would resize the canvas, and drift. */
  function keepShape(): void {
    if (style.aspectRatio || !windowOf(canvas).getComputedStyle(canvas).aspectRatio?.startsWith('auto'))
      return;
    hasShape = true;
    adopt([]);
  }

  // Only as attributes do they give a canvas with one CSS side its shape.
  Object.assign(canvas, own);
  adopt([]);
  const changes = new (windowOf(canvas).MutationObserver)((records) => {
    adopt(records);
    onChange();
  });
  changes.observe(canvas, { attributeFilter: ['width', 'height'] });

  function catchUp(): void {
    const records = changes.takeRecords();
    if (records.length) adopt(records);
  }

  return {
    during(work) {
      catchUp();
      keepShape();
      work();
      changes.takeRecords();
    },
    stop() {
      catchUp();
      changes.disconnect();
      Object.assign(style, { contain, containIntrinsicSize, aspectRatio });
      Object.assign(canvas, own);
    },
  };
}
