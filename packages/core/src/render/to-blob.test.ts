import { Resvg } from '@resvg/resvg-js';
import { PNG } from 'pngjs';
import { expect, test, vi } from 'vitest';
import { PATTERNS } from '../../../../test/patterns.js';
import { floating, lowPoly, render, toBlob, toSvg } from '../index.js';
import { rasterize } from '../raster/rasterize.js';

const VIEW = { width: 401, height: 300 };

const decode = async (blob) => PNG.sync.read(Buffer.from(await blob.arrayBuffer()));

const LOOKS = {
  ...Object.fromEntries(Object.entries(PATTERNS).map(([name, create]) => [name, create()])),
  translucent: lowPoly({ colorFuzz: { alpha: 0.9 }, background: '#0a08' }),
  wireframe: lowPoly({ fill: false }),
  'thick translucent outlines': lowPoly({ strokeWidth: 7, strokeColor: '#fff8' }),
  'strong overlaps': floating({ palette: 'Spectral', alpha: [0.3, 1], strokeWidth: 2, background: '#111' }),
};

test.each(Object.entries(LOOKS))(
  'the PNG of %s agrees with the SVG as resvg draws it',
  async (_, pattern) => {
    const frame = render(pattern, { ...VIEW, time: 2 });
    const { data } = await decode(await toBlob(frame));
    // These are premultiplied.
    const { pixels } = new Resvg(toSvg(frame), { font: { loadSystemFonts: false } }).render();
    const error = data.reduce(
      (sum, value, i) => sum + Math.abs((i % 4 < 3 ? (value * data[i | 3]) / 255 : value) - pixels[i]),
      0,
    );
    expect(error / pixels.length).toBeLessThan(2);
  },
);

test.each([
  ['with CompressionStream', CompressionStream],
  ['without it', undefined],
  [
    'where it only throws',
    function () {
      throw new Error('A Node.js API is used which is not supported in the Edge Runtime.');
    },
  ],
])('a PNG holds exactly the pixels drawn, and is small, %s', async (_, compressor) => {
  vi.stubGlobal('CompressionStream', compressor);
  const frame = render(lowPoly({ colorFuzz: { alpha: 0.9 }, palette: 'Spectral' }), VIEW);
  const blob = await toBlob(frame, { scale: 1.5 });
  const { width, height, data } = await decode(blob);
  expect([blob.type, width, height]).toEqual(['image/png', 602, 450]);
  expect(Buffer.compare(data, Buffer.from(rasterize(frame, { width, height })))).toBe(0);
  expect(blob.size).toBeLessThan(data.length / 8);
});

test('a PNG is of the frame as it was at the call, whatever is drawn meanwhile', async () => {
  const frames = ['a', 'b'].map((seed) => render(lowPoly({ seed, strokeWidth: 3 }), VIEW));
  const expected = frames.map((frame) => Buffer.from(rasterize(frame, VIEW)));
  const blobs = frames.map((frame) => toBlob(frame));
  for (const frame of frames) rasterize({ ...frame, points: frame.points.fill(0) }, VIEW);
  for (const [i, blob] of blobs.entries())
    expect(Buffer.compare((await decode(await blob)).data, expected[i])).toBe(0);
});

test('the rows of a large PNG are compressed as they are drawn, and never all held', async () => {
  let held = 0;
  let most = 0;
  const { write } = WritableStreamDefaultWriter.prototype;
  vi.spyOn(WritableStreamDefaultWriter.prototype, 'write').mockImplementation(async function (bytes) {
    held += bytes.length;
    most = Math.max(most, held);
    await write.call(this, bytes);
    held -= bytes.length;
  });
  await toBlob(render(lowPoly(), { width: 300, height: 3000 }));
  expect(most).toBeGreaterThan(0);
  expect(most).toBeLessThan((300 * 3000 * 4) / 50);
});

test('the smallest PNG is one pixel, and an absurd one is refused', async () => {
  const frame = render(lowPoly(), VIEW);
  expect(await decode(await toBlob(frame, { scale: 0.001 }))).toMatchObject({ width: 1, height: 1 });
  await expect(toBlob(frame, { scale: 1e6 })).rejects.toMatchObject({
    name: 'TriangleKitError',
    option: 'scale',
  });
});

test.each(['image/jpeg', 'image/webp'])('%s says that it needs a canvas', async (type) => {
  await expect(toBlob(render(lowPoly(), VIEW), { type })).rejects.toThrow(`${type} needs a canvas`);
});
