import { network, render, terrain, toCssGradient, toSvg } from '@triangle-kit/core';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { TriangleNetwork, TriangleTerrain } from '../index.js';

const SIZE = { width: 300, height: 200 };
const shapesOf = (html) => /<g.*<\/g>/.exec(html)[0];

describe.each([
  ['TriangleTerrain', TriangleTerrain, terrain],
  ['TriangleNetwork', TriangleNetwork, network],
])('%s on a server', (_, Component, create) => {
  test('paints its gradient first, in under 1 kB', () => {
    const html = renderToString(<Component palette="Blues" />);
    expect(html).toContain(toCssGradient(create({ palette: 'Blues' })));
    expect(html.length).toBeLessThan(1000);
  });

  test('holds the exact picture with renderer="svg"', () => {
    const html = renderToString(<Component renderer="svg" cellSize={120} {...SIZE} />);
    expect(shapesOf(html)).toBe(shapesOf(toSvg(render(create({ cellSize: 120 }), SIZE))));
  });

  test('keeps its children when a prop is bad', () => {
    expect(renderToString(<Component cellSize={-1}>Hello</Component>)).toContain('Hello');
  });
});
