import chroma from 'chroma-js';
import { describe, expect, test } from 'vitest';
import { errorOf, NO_FUZZ, trianglesOf } from '../../../../test/frames.js';
import { floating, lowPoly, mosaic, render, samePattern, tessellation, toCssGradient } from '../index.js';
import { hashSeed } from '../mesh/noise.js';
import { network } from '../patterns/network/network.js';
import { terrain } from '../patterns/terrain/terrain.js';
import { checkPattern } from '../engine/pattern.js';
import { buildScene } from '../engine/scene.js';
import { featuresUsedBy } from '../features/table.js';
import TriangleMosaic from '../triangle-mosaic.js';
import { paletteAround } from './palette-around.js';
import { randomPalette } from './random-palette.js';

const VIEW = { width: 200, height: 100 };
const draw = (pattern) => render(pattern, VIEW);
const VIOLETS = paletteAround([124, 58, 237, 255]);
const GRAYS = Array.from({ length: 13 }, (_, step) => chroma(step * 20, step * 20, step * 20).hex());

const FORMS = [
  ['one color', '#7c3aed', VIOLETS],
  ['one color as a function', 'rgb(124, 58, 237)', VIOLETS],
  ['a color name', 'Red', paletteAround([255, 0, 0, 255])],
  ['six digits', '123456', paletteAround([0x12, 0x34, 0x56, 255])],
  ['an index as text', '12', 'YlOrBr'],

  ['pasted text', 'red, 00f', ['red', 'blue']],
  ['random', ' Random', randomPalette(hashSeed('ada'))],
  [
    'Tailwind shades',
    { DEFAULT: 'red', 900: 'navy', 50: 'oklch(98.5% 0 none)', 100: 'teal' },
    ['#fafafa', 'teal', 'navy'],
  ],
  [
    'Radix shades',
    { violet1: 'white', violet2: 'violet', violet10: 'indigo' },
    ['white', 'violet', 'indigo'],
  ],
  ['a chroma-js color', chroma('#7c3aed'), VIOLETS],
  ['chroma-js colors', [chroma('red').alpha(0.4), 'blue'], ['#ff000066', 'blue']],
  ['a chroma-js scale', chroma.scale(['000', 'f0f0f0']), GRAYS],
  ['a scale with a domain and an output', chroma.scale(['000', 'f0f0f0']).domain([5, 50]).out('hex'), GRAYS],
];

describe.each(FORMS)('%s', (_, palette, colors) => {
  const creators = [
    (palette) => lowPoly({ seed: 'ada', palette }),
    (palette) => lowPoly({ seed: 'ada', coloring: { x: palette } }),
    (palette) => mosaic({ seed: 'ada', palette }),
    (palette) => mosaic({ seed: 'ada', coloring: { mode: 'axes', y: palette } }),
    (palette) => floating({ seed: 'ada', palette }),
    (palette) => terrain({ seed: 'ada', palette }),
    (palette) => network({ seed: 'ada', palette }),
  ];

  test('is the same palette wherever one is taken', () => {
    for (const create of creators) {
      expect(draw(create(palette))).toEqual(draw(create(colors)));
      expect(toCssGradient(create(palette), VIEW)).toBe(toCssGradient(create(colors), VIEW));
    }
    const svg = (palette) => new TriangleMosaic({ seed: 'ada', palette }).render();
    expect(svg(palette)).toBe(svg(colors));
  });

  test('makes a player load code only if it is one color, pasted or random', () => {
    const isMade = typeof palette === 'string' ? palette !== '12' : 'hex' in palette;
    for (const create of creators) {
      const pattern = checkPattern(create(palette));
      const build = () => buildScene(pattern, VIEW, { features: {} });
      if (isMade) expect(errorOf(build).feature).toBe('palettes');
      else expect([featuresUsedBy(pattern.options), build().width]).toEqual([[], VIEW.width]);
    }
  });

  test('resolves to data that can be saved', () => {
    const pattern = lowPoly({ palette });
    expect(samePattern(lowPoly(JSON.parse(JSON.stringify(pattern.options))), pattern)).toBe(true);
  });
});

test("'single' paints the one color itself", () => {
  const frame = draw(lowPoly({ palette: '#7c3aed', coloring: 'single', colorFuzz: NO_FUZZ }));
  for (const { color } of trianglesOf(frame)) expect(color).toEqual([124, 58, 237, 255]);
});

test('a palette that the coloring does not use is not read', () => {
  const coloring = { x: 'Ocean', y: 'Mint' };
  expect(draw(lowPoly({ palette: 'var(--brand)', coloring }))).toEqual(draw(lowPoly({ coloring })));
  expect(errorOf(() => draw(lowPoly({ coloring: { y: 'red, gren' } }))).option).toBe('coloring.y[1]');
});

describe('a chroma-js color', () => {
  const CORNER = { x: 0, y: 0 };

  test.each([
    (color) => lowPoly({ background: color, strokeColor: color, light: { color } }),
    (color) => lowPoly({ contrast: { against: color } }),
    (color) => lowPoly({ coloring: { mode: 'single', color } }),
    (color) =>
      lowPoly({ coloring: { mode: 'linearGradient', stops: [color, [0.5, color], { location: 1, color }] } }),
    (color) => mosaic({ coloring: { spots: [{ ...CORNER, color }] } }),
    (color) => tessellation({ color }),
  ])('resolves to its hex (%#)', (create) => {
    expect(create(chroma('gold')).options).toEqual(create('#ffd700').options);
  });

  test('may come from a coloring function', () => {
    const scale = chroma.scale('Spectral');
    expect(draw(lowPoly({ coloring: ({ u }) => scale(u) }))).toEqual(
      draw(lowPoly({ coloring: ({ u }) => scale(u).hex() })),
    );
  });

  const own = (options) => ({
    options,
    mesh: own.mesh,
    colors: own.colors,
  });
  own.mesh = () => ({ points: Float32Array.of(0, 0, 0, 100, 200, 0), triangles: Uint32Array.of(0, 1, 2) });
  own.colors = (_, { options, readColor }) => Uint8ClampedArray.from(readColor(options.tint, 'tint'));

  test("is read by a pattern of the user's own", () => {
    const pattern = own({ tint: chroma('teal'), background: chroma('gold') });
    expect([...draw(pattern).colors]).toEqual([0, 128, 128, 255]);
    expect(toCssGradient(pattern)).toContain('#ffd700ff');
  });

  test("is compared by value in a pattern of the user's own, as is a scale", () => {
    const values = [
      () => chroma('teal'),
      () => chroma('teal').alpha(0.5),
      () => [chroma('teal')],
      () => '#008080',
      () => chroma.scale(['red', 'blue']),
      () => chroma.scale(['red', 'blue']).mode('lch'),
      () => chroma.scale(['red', 'blue']).domain([0, 100]),
      () => chroma.bezier(['red', 'white', 'blue']).scale(),
    ];
    for (const a of values) {
      for (const b of values) expect(samePattern(own({ tint: a() }), own({ tint: b() }))).toBe(a === b);
    }
  });
});

test("pasted variables go into the server's gradient in order", () => {
  const css = toCssGradient(lowPoly({ palette: 'red, var(--a) var(--b, blue)' }));
  expect(css).toBe(toCssGradient(lowPoly({ palette: ['red', 'var(--a)', 'var(--b, blue)'] })));
  expect(css).toMatch(/var\(--a\).*var\(--b, blue\)/);
});

test('a list of one color stays flat', () => {
  const frame = draw(lowPoly({ palette: ['#7c3aed'], colorFuzz: NO_FUZZ }));
  for (const { color } of trianglesOf(frame)) expect(color).toEqual([124, 58, 237, 255]);
});
