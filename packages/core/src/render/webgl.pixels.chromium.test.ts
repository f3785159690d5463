import { expect, test, vi } from 'vitest';
import { meanDifference, pixelsOf, rendererOf, screenshot, show } from '../../../../test/page.js';
import { lowPoly } from '../index.js';

test('a snapshot of the canvas, taken long after the frame, holds the picture', async () => {
  const { host } = await show(lowPoly(), { renderer: 'webgl' });
  const seen = await screenshot(host);
  const canvas = host.querySelector('canvas');
  const copy = new OffscreenCanvas(400, 300).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  expect(rendererOf(host)).toBe('webgl');
  expect(meanDifference(copy.getImageData(0, 0, 400, 300), seen)).toBeLessThan(0.1);
  expect(meanDifference(await pixelsOf(canvas.toDataURL()), seen)).toBeLessThan(0.1);
});

test('the shaders have no flat varyings, which Metal and Direct3D must emulate', async () => {
  const compiled = vi.spyOn(WebGL2RenderingContext.prototype, 'shaderSource');
  await show(lowPoly(), { renderer: 'webgl' });
  expect(compiled.mock.calls.map(([, source]) => /\bflat\b/.test(source))).toEqual([false, false]);
});
