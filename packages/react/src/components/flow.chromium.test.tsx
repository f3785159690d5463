import { lowPoly, render as renderFrame } from '@triangle-kit/core';
import { act, render } from '@testing-library/react';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { entered, hydrate } from '../../../../test/hydrate.js';
import { addElement, meanDifference, screenshot } from '../../../../test/page.js';
import { holdBack } from '../../../../test/hold-back.js';
import { TriangleBackground, TriangleImage } from '../index.js';

const VIEW = { width: 300, height: 200, time: 7 };

test.each([
  ['flow', true, { mode: 'flow', speed: 1 }],
  [{ mode: 'flow', warp: 2 }, true, { mode: 'flow', warp: 2, speed: 1 }],
  [{ mode: 'flow', speed: 0 }, true, 'flow'],
  ['flow', false, 'flow'],
  ['spots', true, 'spots'],
])('coloring %j with animate=%s is drawn as %j', async (coloring, animate, expected) => {
  const player = createRef();
  render(
    <TriangleBackground
      {...{ ...VIEW, coloring, animate }}
      drift={false}
      shimmer={false}
      playerRef={player}
    />,
  );
  await expect
    .poll(() => player.current?.frame?.colors)
    .toEqual(renderFrame(lowPoly({ coloring: expected }), VIEW).colors);
});

describe.each([
  [{ coloring: 'flow' }, 'flow'],
  [{ gap: 8 }, 'cutouts'],
  [{ halftone: true }, 'cutouts'],
  [{ dissolve: 'left' }, 'cutouts'],
  [{ palette: '#0abab5' }, 'palettes'],
])('until the code for %j is there', (look, feature) => {
  test("the server's gradient stays through hydration", async () => {
    const player = createRef();
    const element = <TriangleBackground {...VIEW} {...look} playerRef={player} />;
    const container = addElement('width:300px');
    container.innerHTML = renderToString(element);
    const served = await screenshot(container);
    const arrive = holdBack(feature);
    await hydrate(container, element);
    expect(meanDifference(await screenshot(container), served)).toBe(0);
    expect(player.current.frame).toBeNull();

    await act(() => arrive());
    expect(player.current.frame).toEqual(renderFrame(lowPoly(look), VIEW));
    await entered(container);
    // With the gradient gone, nothing lies under the gaps.
    const hydrated = await screenshot(container);
    const fresh = render(<TriangleBackground {...VIEW} {...look} />).container.firstChild;
    expect(meanDifference(hydrated, await screenshot(fresh))).toBeLessThan(0.1);
  });

  test('an update keeps the last picture, even under a transition', async () => {
    const player = createRef();
    const Banner = (props) => (
      <TriangleBackground {...VIEW} {...props} transition={0.05} playerRef={player} />
    );
    const { container, rerender } = render(<Banner />);
    const before = await screenshot(container.firstChild);
    const arrive = holdBack(feature);
    rerender(<Banner {...look} seed={2} />);
    expect(meanDifference(await screenshot(container.firstChild), before)).toBe(0);

    await act(() => arrive());
    await expect.poll(() => player.current.frame).toEqual(renderFrame(lowPoly({ ...look, seed: 2 }), VIEW));
  });
});

test('TriangleImage with halftone is a fine screen on black, and is traced again without', async () => {
  const player = createRef();
  const src =
    'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"><circle r="20" fill="gold"/></svg>';
  const Photo = (props) => <TriangleImage src={src} alt="" width={300} playerRef={player} {...props} />;
  const thousands = () => Math.round(player.current.frame?.triangles.length / 3000);
  const { rerender } = render(<Photo halftone />);
  await expect.poll(thousands).toBe(8);
  expect([...player.current.frame.background]).toEqual([0, 0, 0, 255]);
  rerender(<Photo />);
  await expect.poll(thousands).toBe(2);
  expect(player.current.frame.background).toBeUndefined();
});
