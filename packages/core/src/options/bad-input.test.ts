import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EVERY_EFFECT } from '../../../../test/effects.js';
import { errorOf, expectWellFormed } from '../../../../test/frames.js';
import { PATTERNS } from '../../../../test/patterns.js';
import {
  floating,
  lowPoly,
  mosaic,
  render,
  tessellation,
  toBlob,
  toCssGradient,
  toCssUrl,
  toSvg,
  TriangleKitError,
} from '../index.js';

const VIEW = { width: 300, height: 200 };

test('a numeric string is its number, and undefined is the default', () => {
  expect(
    lowPoly({ cellSize: '50', opacity: ' 0.5 ', palette: '3', variance: undefined, reveal: { x: '10' } }),
  ).toEqual(lowPoly({ cellSize: 50, opacity: 0.5, palette: 3, reveal: { x: 10 } }));
  expect(render(lowPoly(), { width: '300', height: '200' })).toEqual(render(lowPoly(), VIEW));
});

test.each([
  [{ cellSize: NaN }, 'cellSize', 'got NaN'],
  [{ cellSize: Infinity }, 'cellSize', 'got Infinity'],
  [{ cellSize: 0 }, 'cellSize', 'a number from 0.1'],
  [{ cellSize: -5 }, 'cellSize', 'got -5'],
  [{ cellSize: '' }, 'cellSize', 'got ""'],
  [{ cellsize: 5 }, 'cellsize', 'Did you mean "cellSize"?'],
  [{ palette: [] }, 'palette', 'a list of 1 or more'],
  [{ palette: 'Spektral' }, 'palette', 'Did you mean "Spectral"?'],
  [{ palette: 99 }, 'palette', 'an index from 0 to 37'],
  [{ palette: ['red', 'bleu'] }, 'palette[1]', 'Did you mean "blue"?'],
  [{ palette: 'Yl-Gn' }, 'palette', 'Did you mean "YlGn"?'],
  [{ palette: 'randon' }, 'palette', 'Did you mean "random"?'],
  [{ palette: 'tomatoe' }, 'palette', 'Did you mean "tomato"?'],
  [{ palette: '123' }, 'palette', 'an index from 0 to 37'],
  [{ palette: {} }, 'palette', 'got this object'],
  [{ palette: { 50: 'red', 100: 'bleu' } }, 'palette.100', 'Did you mean "blue"?'],
  [{ palette: 0xff0000 }, 'palette', 'Did you mean "#ff0000"?'],
  [{ palette: '0x00ff7f' }, 'palette', 'Did you mean "#00ff7f"?'],
  [{ palette: [255, 128, 0] }, 'palette', 'Did you mean "rgb(255, 128, 0)"?'],
  [{ palette: '255 128 100' }, 'palette', 'Did you mean "rgb(255 128 100)"?'],
  [{ palette: '222 47% 11%' }, 'palette', 'Did you mean "hsl(222 47% 11%)"?'],
  [{ palette: [[255, 0, 0, 0.5]] }, 'palette[0]', 'Did you mean "rgb(255, 0, 0, 0.5)"?'],
  [{ palette: [0xff0000, 0x00ff00, 0x0000ff] }, 'palette[0]', 'Did you mean "#ff0000"?'],
  [{ palette: { r: 124, g: 58, b: 237 } }, 'palette', 'Did you mean "rgb(124, 58, 237)"?'],
  [{ background: { r: 0, g: 0, b: 9, a: 0.5 } }, 'background', 'Did you mean "rgb(0, 0, 9, 0.5)"?'],
  [{ background: 0x000000 }, 'background', 'Did you mean "#000000"?'],
  [{ background: 0x0000ff }, 'background', 'Did you mean "#0000ff"?'],
  [{ strokeColor: [0, 0, 0] }, 'strokeColor', 'Did you mean "rgb(0, 0, 0)"?'],
  [{ grid: 'hex' }, 'grid', 'Did you mean "hexagon"?'],
  [{ palette: ['constructor'] }, 'palette[0]', 'a CSS color'],
  [{ coloring: 'radial-gradient' }, 'coloring.mode', 'Did you mean "radialGradient"?'],
  [
    { coloring: { mode: 'linearGradient', stops: [[2, 'red']] } },
    'coloring.stops[0].location',
    'from 0 to 1',
  ],
  [{ grid: 'hex' }, 'grid', 'rectangle | hexagon'],
  [{ drift: { ammount: 1 } }, 'drift.ammount', 'Did you mean "amount"?'],
  [{ contrast: true }, 'contrast.against', 'a CSS color'],
  [
    {
      points: [
        [0, 0],
        [1, 1],
      ],
    },
    'points',
    'a list of 3 or more',
  ],
  [
    {
      points: [
        [0.1, 0.2],
        [0.2, 0.4],
        [30, 60],
        [0.1, 0.2],
      ],
    },
    'points',
    'not on one line',
  ],
  [{ seed: NaN }, 'seed', 'got NaN'],
])('%j is refused', (options, option, text) => {
  const error = errorOf(() => lowPoly(options));
  expect(error).toBeInstanceOf(TriangleKitError);
  expect(error.option).toBe(option);
  expect(error.message).toContain(`${option}: `);
  expect(error.message).toContain(text);
});

test.each([
  { palette: 'Watermelon' },
  { palette: '#7c3ae' },
  { palette: '' },
  { palette: 99 },
  { background: 'corporate' },
  { grid: 'voronoi' },
  { className: 'hero' },
])('%j is refused with no suggestion, as no name is near', (options) => {
  expect(errorOf(() => lowPoly(options)).message).not.toContain('Did you mean');
});

test.each([
  [() => lowPoly({ cellSize: 0.5 }), 'cellSize'],
  [() => lowPoly({ bleedX: 1e6, bleedY: 9e5, cellSize: 10 }), 'bleedX'],
  [() => mosaic({ xResolution: 1e6, yResolution: 9 }), 'xResolution'],
  [() => tessellation({ size: 0.5 }), 'size'],
  [() => floating({ count: 3e6 }), 'count'],
])('too many triangles name the option to change (%#)', (create, option) => {
  expect(errorOf(() => render(create(), { width: 1920, height: 1080 })).option).toBe(option);
});

test('an export larger than a canvas is refused', async () => {
  await expect(toBlob(render(lowPoly(), VIEW), { scale: 100 })).rejects.toMatchObject({
    name: 'TriangleKitError',
    option: 'scale',
  });
});

const HOSTILE = [
  '"><script>alert(1)</script>',
  "red' onload='x",
  'url(//host/x)',
  'var(--a, URL(x))',
  'var(--a);color:red',
  'var(--a)),image-set(var(--b)',
  'var(--a /*)',
  'var(--\\61)',
];

test('a color never becomes markup or CSS', () => {
  for (const text of HOSTILE) {
    for (const options of [
      { palette: [text] },
      { palette: { 50: text } },
      { background: text },
      { strokeColor: text },
      { light: { color: text } },
      { coloring: () => text },
    ]) {
      errorOf(() => toCssGradient(lowPoly(options)));
    }
    // As pasted text, this one is two harmless colors.
    if (text === 'var(--a);color:red') expect(toCssGradient(lowPoly({ palette: text }))).not.toMatch(/[;:]/);
    else
      for (const palette of [text, `var(--b), ${text}`]) errorOf(() => toCssGradient(lowPoly({ palette })));
  }
});

// Of the exports, only the gradient is given the options, and so the seed.
test('any text is a seed, and picks colors but writes nothing', () => {
  const gradients = HOSTILE.map((seed) => toCssGradient(lowPoly({ seed })));
  expect(new Set(gradients).size).toBe(HOSTILE.length);
  for (const css of gradients) expect(css).toMatch(/^linear-gradient\(to [a-z ]+(,#[\da-f]{8}( 0)?)+\)$/);
});

test('text in any field of a frame never becomes markup or CSS', () => {
  const frame = render(lowPoly({ strokeWidth: 1, background: '#000' }), VIEW);
  for (const text of HOSTILE) {
    for (const [field, value] of Object.entries(frame)) {
      const changed = { ...frame, [field]: value?.length ? [text, ...value.slice(1)] : text };
      expect(toSvg(changed), field).not.toContain(text);
      expect(toCssUrl(changed), field).toMatch(/^url\("[^"<>#\\\n]*"\)$/);
    }
  }
});

test.each(Object.entries(PATTERNS))(
  '%s does not change its input, and takes its own resolved options',
  (_, create) => {
    const deepFreeze = (value) => {
      if (typeof value === 'object') Object.values(value).forEach(deepFreeze);
      return Object.freeze(value);
    };
    const pattern = create(deepFreeze({ ...EVERY_EFFECT, light: [{ x: '10%' }], reveal: {} }));
    const saved = JSON.parse(JSON.stringify({ ...pattern.options, image: undefined }));
    expect(render(create({ ...saved, effect: EVERY_EFFECT.effect }), VIEW)).toEqual(render(pattern, VIEW));
  },
);

const oddValues = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.constantFrom(
      0,
      -0,
      1,
      0.5,
      2,
      30,
      1e-300,
      1e6,
      -1e6,
      '7',
      '50%',
      '-20%',
      '3px',
      true,
      false,
      null,
      undefined,
      {},
      'red',
      'random',
      'red, #00f',
      '#0000',
      'pointer',
      'scale',
      'repel',
      'circle',
      'poisson',
      'spots',
      'radialGradient',
      'oklch',
      'hsl',
      [0, 1],
      ['red'],
    ),
  },
  {
    weight: 1,
    arbitrary: fc.anything({
      withBigInt: true,
      withNullPrototype: true,
      withTypedArray: true,
      withSparseArray: true,
      maxDepth: 1,
    }),
  },
);

/** One to three of the fields of resolved options, each with an odd value or odd fields of its own. */
const oddOptions = (example) =>
  fc
    .array(
      fc.oneof(
        ...Object.entries(example).map(([name, value]) =>
          fc.tuple(
            fc.constant(name),
            value?.constructor === Object ? fc.oneof(oddValues, oddOptions(value)) : oddValues,
          ),
        ),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map(Object.fromEntries);

test.each(Object.entries(PATTERNS))(
  'any options give %s a valid frame or a TriangleKitError',
  (_, create) => {
    const { image: _image, ...example } = create(EVERY_EFFECT).options;
    const outcomes = { frames: 0, errors: 0 };
    fc.assert(
      fc.property(
        oddOptions(example),
        fc.constantFrom(1, 7.5, 200),
        fc.constantFrom(0, -3, 1e12),
        (options, width, time) => {
          let frame;
          try {
            frame = render(create(options), { width, height: 40, time, pointer: { x: 1, y: 1 } });
          } catch (error) {
            if (!(error instanceof TriangleKitError)) throw error;
            outcomes.errors++;
            return;
          }
          expectWellFormed(frame);
          if (frame.triangles.length < 30_000) expect(toSvg(frame)).not.toMatch(/NaN|undefined|Infinity/);
          outcomes.frames++;
        },
      ),
      { numRuns: 1000 },
    );
    expect(Math.min(outcomes.frames, outcomes.errors)).toBeGreaterThan(50);
  },
);

const LONG_OPTIONS = {
  'avoid.areas': (many) => ({ avoid: { areas: many({ x: 0, y: 0, width: 5, height: 5, color: '#fff' }) } }),
  light: (many) => ({ light: many({}) }),
  'coloring.spots': (many) => ({ coloring: { mode: 'spots', spots: many({ x: 0, y: 0, color: 'red' }) } }),
  'coloring.stops': (many) => ({ coloring: { mode: 'linearGradient', stops: many('red') } }),
  'coloring.x': (many) => ({ coloring: { x: many('red') } }),
  palette: (many) => ({ palette: many('red') }),
  sky: (many) => ({ sky: many('red') }),
};

test.each(Object.entries(LONG_OPTIONS))(
  '%s takes 10,000 entries, and refuses over 100,000',
  (option, options) => {
    const create = (many) => (option === 'sky' ? PATTERNS.terrain : lowPoly)(options(many));
    const frame = render(
      create((entry) => Array(10_000).fill(entry)),
      { width: 20, height: 20 },
    );
    expect(frame.triangles.length).toBeGreaterThan(0);
    expect(() => create((entry) => Array(100_000).fill(entry))).not.toThrow();
    // An empty list of this length would take minutes to walk.
    for (const length of [100_001, 4e9])
      expect(errorOf(() => create(() => Array(length)))).toMatchObject({
        option,
        message: expect.stringContaining('at most 100000'),
      });
  },
);

test('a seed and an object of shades have limits too', () => {
  expect(() => lowPoly({ seed: 'a'.repeat(1_000_000) })).not.toThrow();
  expect(errorOf(() => lowPoly({ seed: 'a'.repeat(1_000_001) })).message).toContain('at most 1000000');
  const palette = { ...Array(100_001).fill('red') };
  expect(errorOf(() => lowPoly({ palette })).message).toContain('at most 100000');
});

test.each(['banana', 40, [1, 2], { h: 200, s: 50, l: 50 }].map((palette) => [palette]))(
  'a palette of %j is near nothing, and gets no suggestion',
  (palette) => expect(errorOf(() => lowPoly({ palette })).message).not.toContain('Did you mean'),
);
