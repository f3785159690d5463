import { expect, test } from 'vitest';

function drawSliver(settings) {
  const context = new OffscreenCanvas(400, 300).getContext('2d', settings);
  context.fill(new Path2D('M3.3 4.7 390.2 130.4 120.6 291.1Z'));
  return context.getImageData(0, 0, 400, 300).data.join();
}

// If the flags stopped working, the pixel tests would pass twice in software and nobody would know.
test('this browser draws on the GPU path, whose edges differ from those of a software canvas', () => {
  const software = drawSliver({ willReadFrequently: true });
  expect(drawSliver({ willReadFrequently: true }) === software).toBe(true);
  expect(drawSliver({}) === software).toBe(false);
});
