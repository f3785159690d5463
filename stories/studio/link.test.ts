import { samePattern } from 'triangle-kit/core';
import { presets } from 'triangle-kit/core/presets';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import stored from './stored-links.json';
import { decodeState, encodeState } from './link.js';
import { DEFAULT_VIEW, designOf, patternOf } from './design.js';
import { anyDesign, anyLogo, anyView, NEBULA } from './random-designs.js';

const codeOf = (data) => `1.${Buffer.from(JSON.stringify(data)).toString('base64url')}`;
const many = (length, item) => Array(length).fill(item);

// Users keep links: add to this file, and never change an entry.
test.each(stored)('a stored link to $state.look.pattern still opens', ({ code, state }) => {
  expect(decodeState(code)).toEqual({ design: state.look, view: state.view });
});

test('any design and view come back from a link that needs no escaping', () => {
  const examples = presets.map((preset) => [designOf(preset), DEFAULT_VIEW]);
  fc.assert(
    fc.property(anyDesign, anyView, (design, view) => {
      const code = encodeState({ design, view });
      const opened = decodeState(code);
      expect(encodeURIComponent(code)).toBe(code);
      expect(opened).toEqual({ design, view });
      expect(samePattern(patternOf(opened.design), patternOf(design))).toBe(true);
    }),
    { examples, numRuns: examples.length + 15 },
  );
});

test("a link holds the logo page's word and settings", () => {
  fc.assert(
    fc.property(anyLogo, (logo) => {
      const view = { ...DEFAULT_VIEW, page: 'logo', logo };
      expect(decodeState(encodeState({ design: NEBULA, view })).view).toEqual(view);
    }),
    { numRuns: 15 },
  );
});

test('a link that is cut short anywhere is refused', () => {
  const code = encodeState({ design: NEBULA, view: DEFAULT_VIEW });
  for (let end = 0; end < code.length; end++)
    expect(() => decodeState(code.slice(0, end))).toThrow('cut short');
});

test.each([
  ['2.e30', 'format 2'],
  ['1.%%%', 'damaged'],
  [`1.${'A'.repeat(8000)}`, 'too long'],
  [codeOf(null), 'damaged'],
  [
    `1.${btoa(`{"pattern":"lowPoly","options":{"palette":${'['.repeat(2500)}${']'.repeat(2500)}}}`).replaceAll('=', '')}`,
    'damaged',
  ],
  [codeOf({ pattern: 'constructor', options: {} }), 'no pattern'],
  [codeOf({ pattern: 'fromImage', options: { src: '/photo.jpg' } }), 'no pattern'],
  [codeOf({ pattern: 'lowPoly', options: [] }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, text: 'url(/x)' }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, preset: {} }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, phone: 'yes' }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, page: 'constructor' }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, theme: 'auto' }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, headline: 'a'.repeat(121) }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, motionEnd: 5 }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, logo: { count: 20_000 } }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, logo: { word: 'a'.repeat(25) } }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, colors: [] }), 'damaged'],
  [codeOf({ pattern: 'lowPoly', options: {}, colors: ['url(/x)'] }), 'expected a CSS color'],
])('a link in the wrong form is refused (%#)', (code, message) => {
  expect(() => decodeState(code)).toThrow(message);
});

test.each([
  ['lowPoly', { style: { background: 'url(/x)' } }, 'style'],
  ['lowPoly', JSON.parse('{ "__proto__": { "cellSize": 1 } }'), '__proto__'],
  ['lowPoly', { effect: 'alert(1)' }, 'effect'],
  ['lowPoly', { background: 'var(--x, url(/x))' }, 'background'],
  ['lowPoly', { palette: '#fff nonsense' }, 'palette'],
  ['lowPoly', { palette: '#fff '.repeat(500) }, 'palette'],
  // The picture uses none of these, but the controls show them.
  ['lowPoly', { coloring: { mode: 'single', color: 'red' }, palette: '#fff nonsense' }, 'palette'],
  ['lowPoly', { coloring: { mode: 'flow', color: 'var(--unset)' } }, 'color'],
  ['network', { light: { color: 'var(--unset)' } }, 'color'],
  ['lowPoly', { seed: null }, 'seed'],
  ['lowPoly', { cellSize: 2 }, 'cellSize'],
  ['lowPoly', { cellSize: '2' }, 'cellSize'],
  ['lowPoly', { variance: '30000px' }, 'variance'],
  ['lowPoly', { bleedX: 1e5 }, 'bleedX'],
  ['lowPoly', { strokeWidth: 5000 }, 'strokeWidth'],
  ['lowPoly', { light: many(500, {}) }, 'light'],
  ['lowPoly', { coloring: { mode: 'spots', spots: many(99, { x: 0, y: 0, color: 'red' }) } }, 'spots'],
  ['mosaic', { xResolution: 1000, yResolution: 1000 }, 'xResolution'],
  ['floating', { count: 1e6 }, 'count'],
  ['tessellation', { size: 2 }, 'size'],
  ['terrain', { cellSize: 2 }, 'cellSize'],
  ['network', { cellSize: 10 }, 'cellSize'],
])('options that are wrong or too heavy are refused by name: %s (%#)', (pattern, options, name) => {
  expect(() => decodeState(codeOf({ pattern, options }))).toThrow(new RegExp(`^[\\w.]*${name}`));
});
