// Nothing here imports `render`, which would bring every feature.
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp, commands } from 'vitest/browser';
import { holdBack } from '../../../../test/hold-back.js';
import { BACKDROP, EFFECT_SAMPLES } from '../../../../test/effects.js';
import { lowPoly } from '../patterns/low-poly.js';
import { mount } from '../player/mount.js';
import { loadedFeatures } from './loaded.js';
import { loadFeature } from './loader.js';
import { FEATURES } from './table.js';

function show(pattern, options) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'position:absolute;width:400px;height:300px';
  const player = mount(host, pattern, options);
  onTestFinished(player.destroy);
  return player;
}

/** Removes the code for general triangulation, as on a new page. */
function forget() {
  delete loadedFeatures.delaunay;
}

/** A player has drawn these at once since they were released, so it always must. */
const AT_ONCE = ['drift', 'pointer', 'light', 'shimmer', 'opacity', 'reveal', 'effect', 'contrast'];

test('every effect, coloring and color name that was drawn at once still is', () => {
  const effects = Object.fromEntries(AT_ONCE.map((name) => [name, EFFECT_SAMPLES[name]]));
  const paint = { strokeColor: 'teal', background: 'black', palette: ['navy'] };
  for (const coloring of ['axes', 'lattice', 'random', 'single', 'linearGradient', 'radialGradient', 'spots'])
    expect(
      show(lowPoly({ ...effects, ...paint, coloring, grid: 'poisson' }), { transition: 1 }).frame,
    ).not.toBeNull();
  expect(Object.keys(loadedFeatures)).toEqual(['contrast', 'light', 'reveal', 'svg']);
});

test.each(Object.keys(EFFECT_SAMPLES).filter((name) => !AT_ONCE.includes(name)))(
  'a player loads what %s needs, and draws it',
  async (name) => {
    const [plain, changed] = [{}, { [name]: EFFECT_SAMPLES[name] }].map((effect) =>
      show(lowPoly({ ...BACKDROP, ...effect }), { time: 1 }),
    );
    await expect.poll(() => changed.frame).not.toBeNull();
    expect(changed.frame).not.toEqual(plain.frame);
  },
);

test('the pointer effect arrives with the code that follows the pointer', async () => {
  await commands.moveMouse(900, 600);
  const player = show(lowPoly({ pointer: true }));
  const atRest = player.frame.colors.slice();
  await loadFeature('pointer');
  await commands.moveMouse(200, 150);
  await expect.poll(() => player.frame.colors).not.toEqual(atRest);
  await commands.moveMouse(900, 600);
});

test('the last picture stays, and no stage runs, until a feature that the options need has arrived', async () => {
  forget();
  const mesh = vi.fn(lowPoly().mesh);
  const player = show({ ...lowPoly(), mesh });
  const before = player.frame;
  player.update({ ...lowPoly({ grid: 'hexagon' }), mesh });
  expect([player.frame === before, mesh.mock.calls.length]).toEqual([true, 1]);
  await expect.poll(() => player.frame === before).toBe(false);
  expect(mesh).toHaveBeenCalledTimes(2);
});

test("a user's pattern that calls one of our stages gets its feature too", async () => {
  forget();
  const onError = vi.fn();
  const { options, mesh, colors } = lowPoly({ grid: 'hexagon' });
  const player = show({ options, mesh, colors }, { onError });
  await expect.poll(() => player.frame).not.toBeNull();
  expect(onError).not.toHaveBeenCalled();
});

test('a feature that fails to load is reported once, with its cause', async () => {
  forget();
  const cause = new Error('offline');
  vi.spyOn(FEATURES.delaunay, 'load').mockRejectedValue(cause);
  const onError = vi.fn();
  const player = show(lowPoly({ grid: 'circle' }), { onError });
  await expect.poll(() => onError.mock.calls).toMatchObject([[{ option: 'grid', cause }]]);
  player.update(lowPoly({ grid: 'circle' }));
  expect(onError).toHaveBeenCalledOnce();
});

test('after a failure the background shows, and a later mount tries again for all', async () => {
  forget();
  vi.spyOn(FEATURES.delaunay, 'load').mockRejectedValueOnce(new Error('503'));
  const onError = vi.fn();
  const first = show(lowPoly({ grid: 'circle', background: '#00f8' }), { onError });
  const backgrounds = () =>
    [...document.querySelectorAll('body div')].map(({ style }) => style.backgroundColor).filter(Boolean);
  await expect.poll(() => onError.mock.calls.length).toBe(1);
  expect(backgrounds()).toContain('rgba(0, 0, 255, 0.533)');
  const second = show(lowPoly({ grid: 'circle' }));
  await expect.poll(() => [!!first.frame, !!second.frame]).toEqual([true, true]);
  expect(backgrounds()).not.toContain('rgba(0, 0, 255, 0.533)');
});

test('a feature that hangs holds on to no player that is destroyed', async () => {
  holdBack('delaunay');
  function mountAndDestroy() {
    const host = document.body.appendChild(document.createElement('div'));
    host.style.height = '99px';
    const onError = () => {};
    mount(host, lowPoly({ grid: 'circle' }), { onError }).destroy();
    return new WeakRef(onError);
  }
  const option = mountAndDestroy();
  const collect = () => cdp().send('HeapProfiler.collectGarbage');
  await expect.poll(() => collect().then(() => option.deref())).toBeUndefined();
});
