import { lowPoly, render, toSvg } from '@triangle-kit/core';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { EveryExport } from '../../../test/every-export.js';
import { TriangleBackground } from './index.js';
import { TriangleSvg } from './server.js';

const SIZE = { width: 300, height: 200 };
const shapesOf = (html) => /<g.*<\/g>/.exec(html)[0].replaceAll('></polygon>', '/>');

test('everything renders on a server without logging, page colors included', () => {
  const error = vi.spyOn(console, 'error');
  expect(renderToString(<EveryExport />)).toMatch(/gradient\([^"]*var\(--brand\)[^"]*currentColor/);
  expect(renderToString(<TriangleSvg pattern={lowPoly({ palette: ['var(--brand)'] })} {...SIZE} />)).toMatch(
    /background-image:[^;]*var\(--brand\).*background-color:/,
  );
  expect(error).not.toHaveBeenCalled();
});

test('the placeholder is under 1 kB, and the same for a null seed every time', () => {
  const html = renderToString(<TriangleBackground seed={null} />);
  expect(html).toContain('linear-gradient');
  expect(html.length).toBeLessThan(1000);
  expect(renderToString(<TriangleBackground seed={null} />)).toBe(html);
});

test('renderer="svg" and TriangleSvg hold the exact picture, with no ids to collide', () => {
  for (const element of [
    <TriangleBackground renderer="svg" {...SIZE} />,
    <TriangleSvg pattern={lowPoly()} {...SIZE} />,
  ]) {
    const html = renderToString(element);
    expect(shapesOf(html)).toBe(shapesOf(toSvg(render(lowPoly(), SIZE))));
    expect(html).not.toMatch(/\sid=|href|url\(/);
  }
});

test('bad input does not fail the render', () => {
  const onError = vi.fn();
  expect(renderToString(<TriangleBackground cellSize={-1}>Hello</TriangleBackground>)).toContain('Hello');
  expect(
    renderToString(<TriangleSvg pattern={lowPoly({ cellSize: 0.1 })} {...SIZE} onError={onError} />),
  ).toMatch(/^<svg[^<]*<\/svg>$/);
  expect(onError.mock.calls).toMatchObject([[{ option: 'cellSize' }]]);
});
