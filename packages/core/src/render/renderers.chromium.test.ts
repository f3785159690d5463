import { expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { show } from '../../../../test/page.js';
import * as core from '../index.js';

const { lowPoly, render } = core;
const VIEW = { width: 400, height: 300 };

test('the browser gives the same frames as Node', async () => {
  const effects = { drift: true, shimmer: true, light: true, pointer: { mode: 'repel' } };
  const moment = { ...VIEW, time: 12.3, pointer: { x: 99, y: 99 } };
  const jobs = [
    ...['rectangle', 'hexagon', 'circle', 'poisson'].map((grid) => [
      'lowPoly',
      { grid, seed: grid, colorSpace: 'oklch', ...effects },
      moment,
    ]),
    ...['mosaic', 'tessellation', 'floating'].map((name) => [name, { seed: 7, ...effects }, moment]),
  ];
  const here = jobs.map(([name, options]) => render(core[name](options), moment));
  expect(
    here.map(({ points, triangles, colors }) => ({
      points: [...points],
      triangles: [...triangles],
      colors: [...colors],
    })),
  ).toEqual(await commands.renderInNode(jobs));
});

test('WebGL fills take one draw call, and the context is released on destroy', async () => {
  const { player, host } = await show(lowPoly({ drift: true }), { renderer: 'webgl', paused: true });
  const gl = host.querySelector('canvas').getContext('webgl2');
  const draw = vi.spyOn(gl, 'drawArrays');
  player.seek(1);
  expect(draw).toHaveBeenCalledTimes(1);
  player.destroy();
  expect(gl.isContextLost()).toBe(true);
});
