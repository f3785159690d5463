import { lowPoly } from '@triangle-kit/core';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { entered, hydrate } from '../../../../test/hydrate.js';
import { addElement, meanDifference, screenshot } from '../../../../test/page.js';
import { TessellatedGrid, TriangleBackground, TriangleMosaic, useTriangles } from '../index.js';
import { TriangleSvg } from '../server.js';

function Points({ options }) {
  return <p>{useTriangles(lowPoly(options), { width: 300, height: 200 }).points.join()}</p>;
}

test.each([
  ['a gradient', <TriangleBackground />, 16],
  ['a gradient for a mosaic', <TriangleMosaic />, 32],
  ['a gradient for a tessellation', <TessellatedGrid paused />, 4],
  ['the SVG', <TriangleBackground renderer="svg" width={600} height={400} />, 0.1],
  ['a gradient for a null seed', <TriangleBackground renderer="svg" seed={null} />, 16],
  [
    'a gradient of page colors',
    <TriangleBackground palette={['var(--brand)', 'navy']} style={{ '--brand': 'teal' }} />,
    16,
  ],
  ['TriangleSvg', <TriangleSvg pattern={lowPoly()} width={300} height={200} />, 0.01],
])(
  'the server paints %s, and hydration changes little and warns of nothing',
  async (_, element, mostChange) => {
    const error = vi.spyOn(console, 'error');
    vi.spyOn(Math, 'random').mockReturnValue(0.123456789);
    const container = addElement();
    container.innerHTML = renderToString(element);
    const box = container.firstChild.getBoundingClientRect();
    const placeholder = container.querySelector('[data-triangle-layer] > *');
    const before = await screenshot(container.firstChild);
    expect(before.data.some((value) => value < 100)).toBe(true);

    await hydrate(container, element);
    await entered(container);
    expect(container.firstChild.getBoundingClientRect().toJSON()).toEqual(box.toJSON());
    expect(meanDifference(await screenshot(container.firstChild), before)).toBeLessThan(mostChange);
    expect([error.mock.calls, placeholder?.isConnected ?? false]).toEqual([[], false]);
  },
);

test.each([{ seed: null }, { palette: ['currentColor'] }])(
  'useTriangles with %j hydrates cleanly, and then draws',
  async (options) => {
    const error = vi.spyOn(console, 'error');
    const container = addElement();
    container.innerHTML = renderToString(<Points options={options} />);
    const before = container.textContent;
    await hydrate(container, <Points options={options} />);
    expect(error.mock.calls).toEqual([]);
    expect(container.textContent).not.toBe(before);
  },
);
