import { presets } from '@triangle-kit/core/presets';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import * as kit from '../index.js';
import * as lazy from '../lazy.js';

const presetOf = (pattern) => presets.find((preset) => preset.pattern === pattern).options;

const PROPS = {
  FloatingTriangles: presetOf('floating'),
  TessellatedGrid: presetOf('tessellation'),
  TriangleBackground: { ...presetOf('lowPoly'), animate: true },
  TriangleImage: { src: { src: '/photo.jpg', width: 3, height: 2 }, alt: 'A photo', count: 300 },
  TriangleMosaic: presetOf('mosaic'),
  TriangleNetwork: presetOf('network'),
  TriangleShape: { src: '/logo.svg', alt: 'Acme', tilt: true },
  TriangleText: { brand: 'red', children: 'Ship faster' },
  TriangleTerrain: presetOf('terrain'),
};

test('the lazy entry has every component that draws a built-in pattern', () => {
  const others = /^(use|Triangles$|ExpandingCard$)/;
  expect(Object.keys(lazy).sort()).toEqual(
    Object.keys(kit)
      .filter((name) => !others.test(name))
      .sort(),
  );
});

test.each(Object.keys(lazy))('a server writes the same HTML for a lazy %s', (name) => {
  for (const more of [
    { width: 200, height: 100, renderer: 'svg' },
    { width: 200, id: 'hero', scheme: 'auto', children: 'Hello' },
    { opacity: -1 },
  ]) {
    const [expected, actual] = [kit[name], lazy[name]].map((Component) =>
      renderToString(<Component {...PROPS[name]} {...more} />),
    );
    expect(actual).toBe(expected);
  }
});
