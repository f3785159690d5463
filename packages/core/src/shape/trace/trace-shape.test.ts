import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { errorOf, expectWellFormed, trianglesOf } from '../../../../../test/frames.js';
import { iconPixels, ICONS, overlapOf, painted } from '../../../../../test/logos.js';
import { makeImage } from '../../../../../test/patterns.js';
import { fromShape, render } from '../../index.js';
import { random } from '../../mesh/noise.js';

const shapeOf = (pixels) => fromShape(pixels).options.shape;
const frameOf = (pixels, options) =>
  render(fromShape(pixels, { sheen: false, ...options }), { width: pixels.width, height: pixels.height });
const verticesOf = (outline) => outline.flatMap((x, i) => (i % 2 ? [] : [[x, outline[i + 1]]]));
const middleOf = ({ corners }) =>
  [0, 1].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3);

function fillPolygon(context, corners, color = '#000') {
  context.beginPath();
  for (const [x, y] of corners) context.lineTo(x, y);
  context.fillStyle = color;
  context.fill();
}

function fillDisc(context, x, y, radius, color) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = color;
  context.fill();
}

// `ALL_ICONS=1` runs the whole set, which takes some minutes.
test('real logos at 800 px keep their area', { timeout: 3_600_000 }, async () => {
  const sample = Array.from({ length: 15 }, (_, i) => ICONS[Math.floor(random(39, i) * ICONS.length)]);
  const results = [];
  for (const name of process.env.ALL_ICONS ? ICONS : sample) {
    const pixels = iconPixels(name, 800);
    const frame = frameOf(pixels);
    results.push({ name, overlap: overlapOf(frame, pixels), facets: frame.triangles.length / 3 });
    // The canvas's memory is freed only between tasks.
    await new Promise(setImmediate);
  }
  const medianOf = (field) =>
    results.map((result) => result[field]).sort((a, b) => a - b)[results.length >> 1];
  const [worst] = results.sort((a, b) => a.overlap - b.overlap);
  if (process.env.ALL_ICONS) console.log(results.length, medianOf('overlap'), medianOf('facets'), worst);
  expect(results.filter(({ overlap }) => overlap < 0.95)).toEqual([]);
  expect(medianOf('overlap')).toBeGreaterThan(0.99);
});

describe('outlines', () => {
  test('a polygon comes back as its corners, at any angle', () => {
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 7 }), fc.integer({ min: 0, max: 628 }), (sides, turn) => {
        const corners = Array.from({ length: sides }, (_, i) => {
          const angle = turn / 100 + (i * 2 * Math.PI) / sides;
          return [100.3 + 90 * Math.cos(angle), 99.6 + 90 * Math.sin(angle)];
        });
        const { regions } = shapeOf(painted(200, 200, (context) => fillPolygon(context, corners)));
        const found = verticesOf(regions[0].outlines[0]);
        expect(found).toHaveLength(sides);
        for (const [x, y] of corners)
          expect(
            Math.min(...found.map(([foundX, foundY]) => Math.hypot(foundX - x, foundY - y))),
          ).toBeLessThan(1);
      }),
      { numRuns: 20 },
    );
  });

  test('a hairline ring survives, and its hole is open', () => {
    const pixels = painted(400, 400, (context) => {
      context.lineWidth = 2;
      context.arc(200, 200, 150, 0, 2 * Math.PI);
      context.stroke();
    });
    const frame = frameOf(pixels);
    const isInk = (x, y) => pixels.data[(Math.floor(y) * 400 + Math.floor(x)) * 4 + 3] > 0;
    const isNearInk = ([x, y]) => [-0.5, 0.5].some((dx) => isInk(x + dx, y - 0.5) || isInk(x + dx, y + 0.5));
    expect(verticesOf([...frame.points]).filter((vertex) => !isNearInk(vertex))).toEqual([]);
    expect(overlapOf(frame, pixels)).toBeGreaterThan(0.7);
  });

  test('a disc without antialiasing is no staircase', () => {
    const disc = makeImage(300, 300, (x, y) => [0, 0, 0, Math.hypot(x - 150, y - 150) < 140 ? 255 : 0]);
    expect(verticesOf(shapeOf(disc).regions[0].outlines[0]).length).toBeLessThan(60);
  });

  test('a large picture is scaled down, and a translucent one is whole', () => {
    const pixels = painted(1500, 900, (context) => fillDisc(context, 750, 450, 400, '#ff000050'));
    expect(shapeOf(pixels)).toMatchObject({
      width: 750,
      height: 450,
      regions: [{ colors: [expect.stringMatching(/^#f.0000/)] }],
    });
  });

  test('blocks of any colors that touch give a frame that covers them', () => {
    const colors = fc.constantFrom([0, 0, 0, 0], [255, 0, 0, 255], [0, 0, 255, 255], [255, 255, 255, 255]);
    fc.assert(
      fc.property(fc.array(colors, { minLength: 24, maxLength: 24 }), (blocks) => {
        const all = [[0, 0, 0, 0], ...blocks.slice(0, 11), [0, 200, 0, 255], ...blocks.slice(12)];
        const pixels = makeImage(150, 150, (x, y) => all[Math.floor(y / 30) * 5 + Math.floor(x / 30)]);
        const frame = frameOf(pixels);
        expectWellFormed(frame);
        expect(overlapOf(frame, pixels)).toBeGreaterThan(0.95);
      }),
      { numRuns: 15 },
    );
  });
});

describe('colors', () => {
  const paintBadge = (context) => {
    fillDisc(context, 150, 150, 140, '#1668f0');
    fillPolygon(
      context,
      [
        [150, 70],
        [220, 200],
        [80, 200],
      ],
      '#fff',
    );
  };

  test('the border between two colors is made of edges of the mesh', () => {
    const pixels = painted(300, 300, paintBadge);
    const [disc, letter] = shapeOf(pixels).regions;
    expect([disc.colors, letter.colors]).toEqual([['#1668f0'], ['#ffffff']]);
    expect(verticesOf(disc.outlines[1]).sort()).toEqual(verticesOf(letter.outlines[0]).sort());
    for (const triangle of trianglesOf(frameOf(pixels))) {
      const [x, y] = middleOf(triangle).map(Math.floor);
      const [red, , blue] = triangle.color;
      expect(blue - red < 35).toBe(pixels.data[(y * 300 + x) * 4] > 128);
    }
  });

  test('a gradient is one region, and carries over', () => {
    const pixels = painted(300, 150, (context) => {
      context.fillStyle = context.createLinearGradient(10, 0, 290, 0);
      context.fillStyle.addColorStop(0, '#f00');
      context.fillStyle.addColorStop(1, '#00f');
      context.fillRect(10, 10, 280, 130);
    });
    expect(shapeOf(pixels).regions).toHaveLength(1);
    const atEnds = trianglesOf(frameOf(pixels)).filter(
      (triangle) => Math.abs(middleOf(triangle)[0] - 150) > 80,
    );
    expect(atEnds.length).toBeGreaterThan(10);
    for (const triangle of atEnds)
      expect(triangle.color[0] > triangle.color[2]).toBe(middleOf(triangle)[0] < 150);
  });

  test('a plain background is removed, inside the logo too', () => {
    const pixels = painted(300, 300, (context) => {
      fillDisc(context, 150, 150, 300, '#fff');
      paintBadge(context);
    });
    expect(shapeOf(pixels).regions.map(({ outlines, colors }) => [outlines.length, colors])).toEqual([
      [2, ['#1668f0']],
    ]);
  });
});

test.each([
  ['empty', makeImage(50, 50, () => [0, 0, 0, 0])],
  ['empty', makeImage(50, 50, () => [255, 255, 255, 255])],
  [
    'photograph',
    makeImage(200, 200, (x, y) => [...[0, 1, 2].map((channel) => random(x + y * 200, channel) * 255), 255]),
  ],
  [
    'photograph',
    makeImage(300, 300, (x, y) => [128 + 100 * Math.sin(x / 9), 128 + 100 * Math.sin(y / 11), x, 255]),
  ],
  ['1,000 outlines', makeImage(400, 400, (x, y) => [0, 0, 0, x % 10 < 6 && y % 10 < 6 ? 255 : 0])],
  ['1,000 outlines', makeImage(400, 400, (x, y) => [0, 0, 0, x % 10 > 3 && y % 10 > 3 ? 0 : 255])],
  ['four for each pixel', { width: 2, height: 2, data: new Uint8Array(3) }],
])('refuses a picture: %s (%#)', (reason, pixels) => {
  expect(errorOf(() => fromShape(pixels)).message).toContain(reason);
});
