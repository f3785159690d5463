import { drawCanvas, render, toBlob, toCssUrl, toSvg, type Pattern, type Shape } from 'triangle-kit/core';
import { valueAt } from '../support/values.js';
import { SOCIAL, type Size } from './design.js';
import type { Finish } from './social-image.js';

export interface Order extends Size {
  /** The file's pixels for each of the picture's. Only a PNG has a use for more than one. */
  scale: number;
  /** The moment that a still shows, in seconds. */
  time: number;
  /** A video's length, in seconds. */
  duration: number;
  /** For a PNG at a `scale` of 1. */
  finish?: Finish;
  shape?: Shape;
  signal: AbortSignal;
  onProgress(share: number): void;
}

interface Format {
  isVideo?: boolean;
  note: string;
  make(pattern: Pattern, order: Order): Blob | Promise<Blob>;
}

const frameOf = (pattern: Pattern, { width, height, time }: Order) =>
  render(pattern, { width, height, time });

const video = (type: 'video/mp4' | 'video/webm', note: string): Format => ({
  isVideo: true,
  note,
  async make(pattern, { width, height, duration, signal, onProgress }) {
    const { toVideo } = await import('triangle-kit/core/video');
    return toVideo(pattern, { type, width, height, duration, signal, onProgress });
  },
});

export const FORMATS: Record<string, Format> = {
  PNG: {
    note: 'A still image. Empty areas are transparent.',
    make(pattern, order) {
      const frame = frameOf(pattern, order);
      if (!order.finish) return toBlob(frame, { scale: order.scale });
      const canvas = new OffscreenCanvas(order.width, order.height);
      const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
      drawCanvas(frame, context);
      order.finish(context);
      return canvas.convertToBlob();
    },
  },
  SVG: {
    note: 'Vector shapes that you can edit in a design tool.',
    make: (pattern, order) => new Blob([toSvg(frameOf(pattern, order))], { type: 'image/svg+xml' }),
  },
  CSS: {
    note: 'A CSS class with the picture as its background.',
    make(pattern, order) {
      const fit = valueAt(pattern, 'options.tile') ? 'repeat' : 'center / cover';
      const rule = `.triangles {\n  background: ${toCssUrl(frameOf(pattern, order))} ${fit};\n}\n`;
      return new Blob([rule], { type: 'text/css' });
    },
  },
  MP4: video('video/mp4', 'A seamless loop, for slides and video editors.'),
  WebM: video('video/webm', 'A seamless loop, in a smaller file for the web.'),
  JSON: {
    note: 'The traced outlines as a Shape. Import the file and pass it to TriangleShape as src.',
    make: (_, { shape }) => new Blob([JSON.stringify(shape)], { type: 'application/json' }),
  },
};

export const SOCIAL_CARD = 'Social card';

/** A dense screen's size has the triangles of a plain one, drawn finer. */
export const SIZES: Record<string, Size & { scale: number }> = {
  'Full HD': { width: 1920, height: 1080, scale: 1 },
  HD: { width: 1280, height: 720, scale: 1 },
  '4K': { width: 1920, height: 1080, scale: 2 },
  [SOCIAL_CARD]: { ...SOCIAL, scale: 1 },
  Square: { width: 1080, height: 1080, scale: 1 },
  Story: { width: 1080, height: 1920, scale: 1 },
  'Phone wallpaper': { width: 430, height: 932, scale: 3 },
};

const LONGER_SIDE = 1920;

/** The size of a file whose width divided by its height is `ratio`. */
export function sizeWithRatio(ratio: number): Size {
  const [width, height] = [ratio, 1].map(
    (side) => Math.round((side * LONGER_SIDE) / Math.max(ratio, 1)) || 1,
  );
  return { width, height };
}

/** Whether the picture changes with time. */
export function moves(given: Pattern): boolean {
  // `contrast` moves nothing, and is the one option that can fail at one size and not at another.
  const pattern = { ...given, options: { ...given.options, contrast: false as const } };
  const [first, later] = [0, Math.SQRT1_2].map((time) => render(pattern, { width: 480, height: 300, time }));
  return (['points', 'colors'] as const).some((part) =>
    first[part].some((value, i) => value !== later[part][i]),
  );
}

export function save(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
