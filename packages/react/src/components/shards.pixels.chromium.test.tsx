import { act, render } from '@testing-library/react';
import { lowPoly } from '@triangle-kit/core';
import { loadFeature } from '@triangle-kit/core/internal';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { holdBack } from '../../../../test/hold-back.js';
import { hydrate } from '../../../../test/hydrate.js';
import {
  addElement,
  chunksLoaded,
  meanDifference,
  rendererOf,
  screenshot,
  shareOf,
  show,
} from '../../../../test/page.js';
import { PLATE } from '../../../../test/patterns.js';
import * as kit from '../index.js';
import * as lazy from '../lazy.js';

const { TriangleBackground, TriangleShape, TriangleText } = kit;

const stateOf = (container) => container.querySelector('[data-triangles-state]').dataset.trianglesState;
const settled = (container, state = 'ready') => expect.poll(() => stateOf(container)).toBe(state);
const isColored = (red, green, blue) => Math.max(red, green, blue) - Math.min(red, green, blue) > 40;
const isBlack = (red, green, blue) => red + green + blue < 10;
const seen = async (element, test) => shareOf(await screenshot(element), test);

beforeAll(() => Promise.all([chunksLoaded(), loadFeature('shards')]));

describe.each(['canvas', 'svg', 'webgl'])('on %s', (renderer) => {
  const pattern = (options) =>
    lowPoly({ background: '#0f0', palette: ['#700', '#e08'], sheen: true, ...options });

  test('shards look as on a canvas, and land on the plain picture with no seams', async () => {
    const { player, host } = await show(pattern(), { renderer });
    await expect.poll(() => rendererOf(host)).toBe(renderer);
    const plain = await screenshot(host);
    player.update(pattern({ assemble: { progress: 1 } }));
    const landed = await screenshot(host);
    expect(meanDifference(landed, plain)).toBeLessThan(0.5);
    expect(shareOf(landed, (red, green) => green > red)).toBe(0);

    player.update(pattern({ assemble: { progress: 0.4 } }));
    const flying = await screenshot(host);
    expect(meanDifference(flying, plain)).toBeGreaterThan(40);
    player.update(pattern({ assemble: { progress: 0.4 } }), { renderer: 'canvas' });
    expect(meanDifference(flying, await screenshot(host))).toBeLessThan(3);
  });
});

test('a finger scatters the shards without blocking the scroll, and they settle when it lifts', async () => {
  const { player, host } = await show(lowPoly({ pointer: { mode: 'scatter' } }));
  const rest = `${player.frame.points}`;
  const { left, top } = host.getBoundingClientRect();
  const touch = new Touch({ identifier: 1, target: host, clientX: left + 200, clientY: top + 150 });
  const move = new TouchEvent('touchmove', { touches: [touch], bubbles: true, cancelable: true });
  expect([host.dispatchEvent(move), getComputedStyle(host).touchAction]).toEqual([true, 'auto']);
  await expect.poll(() => `${player.frame.points}` === rest).toBe(false);
  host.dispatchEvent(new TouchEvent('touchend', { bubbles: true }));
  await expect.poll(() => `${player.frame.points}` === rest).toBe(true);
});

describe.each(Object.entries({ main: kit, lazy }))('from the %s entry', (_, entry) => {
  test.each([
    ['a background', (props) => <entry.TriangleBackground position="relative" {...props} />],
    ['a logo', (props) => <entry.TriangleShape src={PLATE} alt="" {...props} />],
  ])('%s is not seen before it assembles', async (_, Picture) => {
    const element = <Picture assemble paused />;
    const container = addElement('width:300px');
    container.innerHTML = renderToString(element);
    expect([container.offsetHeight > 150, await seen(container, isColored)]).toEqual([true, 0]);
    const root = await hydrate(container, element);
    await expect.poll(() => container.querySelector('canvas')).not.toBeNull();
    expect([stateOf(container), await seen(container, isColored)]).toEqual(['loading', 0]);

    await act(() => root.render(<Picture assemble speed={8} />));
    await settled(container);
    expect(await seen(container, isColored)).toBeGreaterThan(0.8);
  });
});

test.each([
  ['a background', <TriangleBackground key="" position="relative" assemble />],
  ['a logo', <TriangleShape key="" src={PLATE} alt="" assemble />],
])('with no script, %s shows', async (_, element) => {
  const frame = addElement().appendChild(document.createElement('iframe'));
  Object.assign(frame, { sandbox: 'allow-same-origin', style: 'width:300px;height:160px;border:0' });
  frame.srcdoc = `<body style="margin:0;overflow:hidden">${renderToString(element)}`;
  await expect.poll(() => seen(frame, isColored)).toBeGreaterThan(0.8);
});

test('a logo shows as it is if the code for its shards does not load', async () => {
  const onError = vi.fn();
  await holdBack('shards')(new Error('offline'));
  const { container } = render(<TriangleShape src={PLATE} alt="" assemble width={300} onError={onError} />);
  await settled(container, 'error');
  await expect.poll(() => seen(container.firstElementChild, isColored)).toBeGreaterThan(0.8);
  expect(onError.mock.calls.map(([{ option }]) => option)).toEqual(['assemble']);
});

describe('TriangleText', () => {
  const STYLE = { font: '900 90px sans-serif', width: 400, margin: 0, textAlign: 'center', color: '#000' };
  const headline = (words, props) => (
    <h1 style={STYLE}>
      <TriangleText {...props}>{words}</TriangleText>
    </h1>
  );
  const isInk = (...color) => isBlack(...color) || isColored(...color);

  test('stays readable while its shards land on it', async () => {
    const playerRef = createRef();
    const { container } = render(headline('HEH', { assemble: { duration: 1 }, paused: true, playerRef }));
    const plain = await seen(container, isBlack);
    await expect.poll(() => playerRef.current?.frame).toBeTruthy();
    expect(await seen(container, isBlack)).toBe(plain);
    playerRef.current.seek(0.55);
    expect(await seen(container, isColored)).toBeGreaterThan(plain / 4);
    expect([await seen(container, isInk), stateOf(container)]).toEqual([
      expect.toSatisfy((share) => share > plain * 0.85),
      'loading',
    ]);
    playerRef.current.play();
    await settled(container);
    expect(await seen(container, isColored)).toBeGreaterThan(plain * 0.85);
  });

  test('starts a change of words from where the old ones stood', async () => {
    const playerRef = createRef();
    const props = { transition: 1000, quality: 'full', playerRef };
    const { container, rerender } = render(headline('HI', props));
    await settled(container);
    const { width } = playerRef.current.frame;
    const before = await screenshot(container);
    rerender(headline('WOWS', props));
    expect(meanDifference(await screenshot(container), before)).toBeLessThan(1);
    await expect.poll(() => playerRef.current.frame.width).toBeGreaterThan(width * 2);
    expect(meanDifference(await screenshot(container), before)).toBeLessThan(1);

    await commands.emulate({ reducedMotion: 'reduce' });
    rerender(headline('WE', props));
    await expect.poll(() => playerRef.current.frame.width).toBeLessThan(width * 2);
    expect(container.getAnimations({ subtree: true })).toEqual([]);
  });
});
