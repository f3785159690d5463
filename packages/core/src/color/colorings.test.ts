import chroma from 'chroma-js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maxDifference, NO_FUZZ, trianglesOf } from '../../../../test/frames.js';
import { getPalette, lowPoly, render } from '../index.js';

const SPACES = ['oklab', 'oklch', 'lab', 'hsl', 'rgb'];
const VIEW = { width: 300, height: 300 };
const rgb = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));

/** The color of one triangle whose centroid is at x, y. */
const colorAt = (x, y, options) => [
  ...render(
    lowPoly({
      points: [
        [x - 1, y - 1],
        [x + 2, y - 1],
        [x - 1, y + 2],
      ],
      colorFuzz: NO_FUZZ,
      ...options,
    }),
    VIEW,
  ).colors,
];

test.each(SPACES)('one color comes through %s unchanged', (colorSpace) => {
  fc.assert(
    fc.property(
      rgb,
      (color) =>
        void expect(colorAt(70, 20, { palette: [`rgb(${color})`], colorSpace })).toEqual([...color, 255]),
    ),
  );
});

test.each(['oklab', 'oklch', 'hsl', 'rgb'])('a mix in %s is that of chroma-js', (colorSpace) => {
  const vivid = rgb.filter((color) => Math.max(...color) - Math.min(...color) > 20);
  fc.assert(
    fc.property(vivid, vivid, (from, to) => {
      const mixed = colorAt(75, 75, { palette: [`rgb(${from})`, `rgb(${to})`], colorSpace });
      expect(maxDifference(chroma.mix(from, to, 0.25, colorSpace).rgb(), mixed)).toBeLessThanOrEqual(1);
    }),
  );
});

test.each(['oklch', 'hsl', 'oklab'])(
  'mixing with gray, white or transparent in %s shifts no hue',
  (colorSpace) => {
    const hueOf = (color) => chroma(color).get(colorSpace === 'hsl' ? 'hsl.h' : 'oklch.h');
    for (const other of ['gray', 'white', 'black', 'transparent']) {
      for (const palette of [
        ['#3080a0', other],
        [other, '#3080a0'],
      ]) {
        expect(
          Math.abs(hueOf(colorAt(150, 150, { palette, colorSpace }).slice(0, 3)) - hueOf('#3080a0')),
        ).toBeLessThan(3);
      }
    }
    expect(colorAt(150, 150, { palette: ['#3080a0', 'transparent'], colorSpace })).toEqual([
      48, 128, 160, 128,
    ]);
  },
);

test('axes mixes a scale along x with one along y', () => {
  const options = {
    colorSpace: 'rgb',
    coloring: { mode: 'axes', x: ['#000', '#f00'], y: ['#000', '#00f'], bias: 0.2 },
  };
  expect([colorAt(300, 0, options), colorAt(0, 300, options)]).toEqual([
    [204, 0, 0, 255],
    [0, 0, 51, 255],
  ]);
});

test('lattice puts nine colors clockwise, then in the middle', () => {
  const options = { palette: 'YlGnBu', coloring: 'lattice', colorSpace: 'rgb' };
  const seen = [0, 150, 300].flatMap((y) =>
    [0, 150, 300].map((x) => chroma(colorAt(x, y, options).slice(0, 3)).hex()),
  );
  expect(seen).toEqual([0, 1, 2, 7, 8, 3, 6, 5, 4].map((index) => getPalette('YlGnBu')[index]));
  expect(colorAt(300, 300, { ...options, palette: ['#000', '#0000c8'] })).toEqual([0, 0, 100, 255]);
});

test('random picks every color of the palette, and no other', () => {
  const frame = render(
    lowPoly({ coloring: 'random', palette: ['red', 'lime', 'blue'], colorFuzz: NO_FUZZ }),
    VIEW,
  );
  expect(new Set(trianglesOf(frame).map(({ color }) => color.join()))).toEqual(
    new Set(['255,0,0,255', '0,255,0,255', '0,0,255,255']),
  );
});

test('stops may be pairs, objects or bare colors, in any order', () => {
  const forms = [
    ['red', 'lime', 'blue'],
    [
      [1, 'blue'],
      [0, 'red'],
      [0.5, 'lime'],
    ],
    [{ id: 7, location: 0.5, color: 'lime' }, [0, 'red'], [1, 'blue']],
  ];
  for (const stops of forms) {
    expect(
      colorAt(30, 200, {
        colorSpace: 'rgb',
        coloring: { mode: 'linearGradient', start: { x: 0, y: 0 }, end: { x: '100%', y: 0 }, stops },
      }),
    ).toEqual([204, 51, 0, 255]);
  }
});

test('a spot has its own color on itself, at any intensity', () => {
  for (const intensity of [0, 1e-300, 0.001, 0.5, 1]) {
    const spots = [
      { x: 100, y: 100, color: 'red', intensity },
      { x: 0, y: 0, color: 'blue' },
    ];
    expect(colorAt(100, 100, { coloring: { mode: 'spots', spots } })).toEqual([255, 0, 0, 255]);
  }
});

test('a function gets the centroid, the vertices, the index and a seeded random', () => {
  const calls = [];
  const coloring = ({ random, ...rest }) => {
    calls.push({ ...rest, numbers: [random(), random()] });
    return 'teal';
  };
  expect(colorAt(30, 150, { coloring })).toEqual([0, 128, 128, 255]);
  colorAt(30, 150, { coloring });
  expect(calls[0]).toMatchObject({
    x: 30,
    y: 150,
    u: 0.1,
    v: 0.5,
    index: 0,
    vertices: expect.arrayContaining([[29, 149]]),
  });
  expect(calls[1]).toEqual(calls[0]);
  expect(calls[0].numbers[0]).not.toBe(calls[0].numbers[1]);
});
