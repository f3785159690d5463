import { describe, expect, test, vi } from 'vitest';
import { NO_FUZZ } from '../../../../test/frames.js';
import { pixelsOf, shareOf } from '../../../../test/page.js';
import { PATTERNS } from '../../../../test/patterns.js';
import { drawCanvas, floating, lowPoly, render, toBlob } from '../index.js';
import { rasterize } from '../raster/rasterize.js';
import { loadedFeatures } from '../features/loaded.js';
import { canvasSurface } from './canvas-surface.js';
import { paintFrame } from './paint-frame.js';

const VIEW = { width: 400, height: 300 };
const GRAY = { palette: ['#808080', '#808080'], colorFuzz: NO_FUZZ, cellSize: 25, drift: true };

const read = (context) => context.getImageData(0, 0, context.canvas.width, context.canvas.height);
const contextOf = ({ width, height }, settings) =>
  Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', settings);

function onSurface(frame, ratio) {
  const surface = canvasSurface(document, loadedFeatures);
  surface.draw(frame, ratio);
  return read(surface.element.getContext('2d'));
}

/** The mean difference between premultiplied channels. */
function meanError(a, b) {
  const weighted = (bytes, i) => (i % 4 < 3 ? (bytes[i] * bytes[i | 3]) / 255 : bytes[i]);
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += Math.abs(weighted(a, i) - weighted(b, i));
  return sum / a.length;
}

describe.each([0.5, 1, 1.41, 2])('at a pixel ratio of %s, one flat gray has no seam', (ratio) => {
  test.each(
    Object.entries({
      'on the page': onSurface,
      'from drawCanvas'(frame) {
        const context = contextOf({ width: VIEW.width * ratio, height: VIEW.height * ratio });
        context.scale(ratio, ratio);
        drawCanvas(frame, context);
        return read(context);
      },
      'from toBlob': async (frame) => pixelsOf(await toBlob(frame, { scale: ratio })),
    }),
  )('%s', async (_, draw) => {
    for (const opacity of [1, 0.6]) {
      const pixels = await draw(render(lowPoly({ ...GRAY, opacity }), { ...VIEW, time: 2 }), ratio);
      expect(
        shareOf(pixels, (red, green, blue, alpha) => Math.abs(red - 128) > 1 || alpha !== opacity * 255),
      ).toBe(0);
    }
  });
});

test('a JPEG has no seam', async () => {
  const jpeg = await toBlob(render(lowPoly(GRAY), VIEW), { type: 'image/jpeg', quality: 1 });
  expect(shareOf(await pixelsOf(jpeg), (red) => Math.abs(red - 128) > 1)).toBe(0);
});

const LOOKS = {
  ...Object.fromEntries(Object.entries(PATTERNS).map(([name, create]) => [name, create()])),
  'thick translucent outlines': lowPoly({
    strokeWidth: 7,
    strokeColor: '#fff8',
    opacity: 0.7,
    background: '#0a08',
  }),
  'strong overlaps': floating({ palette: 'Spectral', alpha: [0.3, 1], strokeWidth: 2 }),
};

test.each(Object.entries(LOOKS))('%s is rasterized as it is shown on the page', (_, pattern) => {
  const frame = render(pattern, { ...VIEW, time: 2 });
  // Many faint layers come out a little apart, as a canvas rounds premultiplied bytes after each.
  const tolerance = frame.overlapping ? 2 : 1;
  expect(meanError(rasterize(frame, VIEW), onSurface(frame, 1).data)).toBeLessThan(tolerance);
});

test.each([
  ['moved by part of a pixel', [1, 0, 0, 1, 10.5, -7.25]],
  ['turned', [0.6, 0.4, -0.4, 0.6, 150, -20]],
  ['mirrored, sheared and squeezed', [-1.5, 0.1, 0.3, 0.5, 380, 40]],
])("%s, drawCanvas agrees with the browser's own drawing, within the clip and alpha", (_, matrix) => {
  for (const pattern of [LOOKS['thick translucent outlines'], LOOKS['strong overlaps']]) {
    const frame = render(pattern, VIEW);
    const layer = contextOf(VIEW, { willReadFrequently: true });
    layer.setTransform(...matrix);
    layer.rect(0, 0, frame.width, frame.height);
    layer.clip();
    paintFrame(frame, layer);

    const [ours, theirs] = [contextOf(VIEW), contextOf(VIEW)];
    for (const context of [ours, theirs]) {
      context.fillStyle = '#fc0';
      context.fillRect(0, 0, 200, 300);
      context.arc(200, 150, 170, 0, 7);
      context.clip();
      context.globalAlpha = 0.8;
    }
    theirs.drawImage(layer.canvas, 0, 0);
    ours.setTransform(...matrix);
    drawCanvas(frame, ours);
    expect(meanError(read(ours).data, read(theirs).data)).toBeLessThan(1);
    expect(ours.isPointInPath(200, 150), "the caller's path is kept").toBe(true);
  }
});

test('drawCanvas draws nothing off the canvas, or under a transform that flattens it', () => {
  const context = contextOf(VIEW);
  for (const matrix of [
    [1, 0, 0, 1, 400, 0],
    [0, 0, 0, 0, 9, 9],
    [1, 1, 1, 1, 0, 0],
  ]) {
    context.setTransform(...matrix);
    drawCanvas(render(lowPoly({ background: '#000' }), VIEW), context);
    expect(read(context).data.some(Boolean), `${matrix}`).toBe(false);
  }
});

test('canvases of many sizes share one band of pixels, and none shows in another', () => {
  const create = vi.spyOn(CanvasRenderingContext2D.prototype, 'createImageData');
  for (const width of [500, 90, 333, 500, 1]) {
    const frame = render(lowPoly({ seed: width }), { width, height: 100 });
    expect(meanError(onSurface(frame, 1).data, rasterize(frame, frame))).toBe(0);
  }
  expect(create.mock.calls.length).toBeLessThan(2);
});
