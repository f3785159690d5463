import { lowPoly, render as renderFrame } from '@triangle-kit/core';
import { render } from '@testing-library/react';
import { createRef } from 'react';
import { expect, test } from 'vitest';
import { TriangleBackground } from '../index.js';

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
