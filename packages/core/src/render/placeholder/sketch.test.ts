import * as core from '@triangle-kit/core';
import { presets } from '@triangle-kit/core/presets';
import { expect, test, vi } from 'vitest';
import { maxDifference } from '../../../../../test/frames.js';
import { parseColor } from '../../color/parse-color.js';

const { lowPoly, render, toCssLayers } = core;
const VIEW = { width: 400, height: 225 };
const THEMES = ['light', 'dark'];

test('both themes and both stand-ins share one mesh, and under `avoid` one coloring and one survey', () => {
  const base = lowPoly({ brand: 'var(--primary)', scheme: 'auto', avoid: true, background: '#111' });
  const [mesh, colors] = [vi.fn(base.mesh), vi.fn(base.colors)];
  expect(toCssLayers({ ...base, mesh, colors })).toHaveLength(2);
  expect([mesh.mock.calls.length, colors.mock.calls.length]).toEqual([1, 2]);
});

test.each([
  { brand: 'var(--primary)', light: true },
  { brand: 'var(--primary)', background: 'var(--page)', avoid: true },
  { palette: ['var(--a)', 'navy'], background: '#111' },
  { palette: 'var(--a)', background: '#111', avoid: true },
])('with %j, each theme has the colors that it has alone', (options) => {
  const colorsOf = ({ backgroundImage, backgroundColor }) => [backgroundImage, backgroundColor];
  expect(toCssLayers(lowPoly({ ...options, scheme: 'auto' }), VIEW).map(colorsOf)).toEqual(
    THEMES.map((scheme) => colorsOf(toCssLayers(lowPoly({ ...options, scheme }), VIEW)[0])),
  );
});

test.each(presets.filter(({ options }) => options.background && !options.contrast))(
  "under `avoid`, a sample of $name gives the picture's background",
  ({ pattern, options }) => {
    const create = (scheme) => core[pattern]({ ...options, avoid: true, brand: 'teal', scheme });
    toCssLayers(create('auto'), VIEW).forEach(({ backgroundColor }, i) => {
      const { background } = render(create(THEMES[i]), VIEW);
      expect(maxDifference(parseColor(backgroundColor), background)).toBeLessThanOrEqual(2);
    });
  },
);
