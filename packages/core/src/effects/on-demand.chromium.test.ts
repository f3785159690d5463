// A page with a player and no `render`. Each test file has its own modules, so nothing here may import the index.
import { expect, onTestFinished, test, vi } from 'vitest';
import { steppedClock } from '../../../../test/clock.js';
import { holdBack } from '../../../../test/hold-back.js';
import { loadFeature } from '../features/loader.js';
import { FEATURES } from '../features/table.js';
import { lowPoly } from '../patterns/low-poly.js';
import { mount } from '../player/mount.js';

function show(pattern, options) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'width:400px;height:300px';
  const player = mount(host, pattern, { renderer: 'canvas', ...options });
  onTestFinished(player.destroy);
  return { host, player };
}

const copy = ({ points, colors }) => [[...points], [...colors]];

const spyOnDownloads = () => {
  const spies = Object.values(FEATURES).map((row) => vi.spyOn(row, 'load'));
  return () => spies.flatMap((spy) => spy.mock.calls).length;
};

test('a plain picture loads none of them', () => {
  const downloads = spyOnDownloads();
  expect(
    show(lowPoly({ gap: 0, halftone: false, dissolve: null, sheen: false, scale: 1 })).player.frame,
  ).not.toBeNull();
  expect(downloads()).toBe(0);
});

const GOOD = {
  gap: ['cutouts', { gap: 4 }],
  halftone: ['cutouts', { halftone: true }],
  dissolve: ['cutouts', { dissolve: 'left' }],
  flow: ['flow', { coloring: 'flow' }],
  scale: ['scale', { scale: 0.5 }],
  'auto scale': ['scale', { scale: 'auto' }],
};

test.each(Object.keys(GOOD))('no picture shows without its %s', async (name) => {
  const [feature, options] = GOOD[name];
  const arrive = holdBack(feature);
  const first = show(lowPoly(options));
  const later = show(lowPoly({ palette: 'Mint' }));
  const before = copy(later.player.frame);
  later.player.update(lowPoly(options));
  expect([first.player.frame, first.host.querySelector('canvas')]).toEqual([null, null]);
  expect(copy(later.player.frame)).toEqual(before);

  await arrive();
  const expected = copy(show(lowPoly(options)).player.frame);
  expect(expected).not.toEqual(copy(show(lowPoly()).player.frame));
  expect([copy(first.player.frame), copy(later.player.frame)]).toEqual([expected, expected]);
  expect(first.host.querySelector('canvas')).not.toBeNull();
});

test.each([
  ['gap', -2, 'gap'],
  ['halftone', { min: 7 }, 'halftone.min'],
  ['dissolve', 'up', 'dissolve'],
])('a bad %s is refused before its code has loaded', (name, value, option) => {
  holdBack('cutouts');
  expect(() => lowPoly({ [name]: value })).toThrow(
    expect.objectContaining({ name: 'TriangleKitError', option }),
  );
});

test('a value that means off waits for no code', () => {
  holdBack('cutouts');
  const { player } = show(lowPoly({ gap: '0', strokeWidth: 4 }));
  expect(copy(player.frame)).toEqual(copy(show(lowPoly({ strokeWidth: 4 })).player.frame));
});

test('code that fails to load is reported', async () => {
  const arrive = holdBack('cutouts');
  const onError = vi.fn();
  show(lowPoly({ halftone: true }), { onError });
  await arrive(new Error('offline'));
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ option: 'halftone' })]]);
});

test('a flow asks for frames only while it has a speed', async () => {
  await loadFeature('flow');
  const clock = steppedClock();
  const { player } = show(lowPoly({ coloring: { mode: 'flow', speed: 0 } }));
  expect(clock.requests).toBe(0);
  const still = copy(player.frame);
  player.update(lowPoly({ coloring: { mode: 'flow', speed: 1 } }));
  await vi.waitFor(() => {
    clock.run(0.5);
    expect(copy(player.frame)).not.toEqual(still);
  }, 20_000);
  player.update(lowPoly({ coloring: 'flow' }));
  clock.step();
  expect([copy(player.frame), clock.pending]).toEqual([still, 0]);
});

const wedge = (options, mesh) => ({ options, mesh, colors: () => Uint8ClampedArray.of(9, 9, 9, 255) });
const corners = (inset) => ({
  points: Float32Array.of(inset, 0, 0, 300, 400, 0),
  triangles: Uint32Array.of(0, 1, 2),
});

test("a user's pattern with a gap of its own is drawn at once", () => {
  holdBack('cutouts');
  const downloads = spyOnDownloads();
  const { player } = show(wedge({ gap: 5 }, ({ options }) => corners(options.gap)));
  expect([player.frame.points[0], downloads()]).toEqual([5, 0]);
});

test("a user's pattern waits for the kit's gap", async () => {
  const arrive = holdBack('cutouts');
  const onError = vi.fn();
  const { player } = show(
    wedge({ gap: 10 }, () => corners(0)),
    { onError },
  );
  expect(player.frame).toBeNull();
  await arrive();
  expect([player.frame.points[0], onError.mock.calls]).toEqual([expect.closeTo(5), []]);
});
