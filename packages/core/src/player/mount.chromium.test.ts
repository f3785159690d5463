import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp, commands } from 'vitest/browser';
import { setTabHidden, steppedClock } from '../../../../test/clock.js';
import { errorOf, NO_FUZZ } from '../../../../test/frames.js';
import {
  addElement,
  addStyle,
  observed,
  pixelAt,
  pixelsOf,
  screenshot,
  shareOf,
  show,
  trackResources,
} from '../../../../test/page.js';
import { lowPoly, mount, render, toSvg } from '../index.js';

const VIEW = { width: 400, height: 300 };
const MOVING = lowPoly({ drift: true });
const snapshot = (player) => structuredClone(player.frame);
const pointsAt = (time) => render(MOVING, { ...VIEW, time }).points;

describe('update', () => {
  test.each([
    [{}, 'none'],
    [{ strokeWidth: 2, strokeColor: 'white' }, 'paint'],
    [{ opacity: 0.5, light: true }, 'paint'],
    [{ palette: 'Ocean' }, 'color'],
    [{ colorFuzz: { hue: 1 }, strokeWidth: 1 }, 'color'],
    [{ cellSize: 40 }, 'mesh'],
    [{ seed: 2 }, 'mesh'],
  ])('with %j redoes %s', async (changes, stage) => {
    const stages = { mesh: vi.fn(lowPoly().mesh), colors: vi.fn(lowPoly().colors) };
    const { player } = await show({ ...lowPoly(), ...stages });
    const before = snapshot(player);
    player.update({ ...lowPoly(changes), ...stages });
    expect(player.lastUpdate).toBe(stage);
    expect([stages.mesh.mock.calls.length, stages.colors.mock.calls.length]).toEqual(
      { none: [1, 1], paint: [1, 1], color: [1, 2], mesh: [2, 2] }[stage],
    );
    expect(player.frame).toEqual(render(lowPoly(changes), VIEW));
    if (stage !== 'mesh') expect(player.frame.points).toEqual(before.points);
  });

  test('merges player options, and a bad one throws and changes nothing', async () => {
    const { player, host } = await show(lowPoly(), { speed: 2 });
    player.update(lowPoly(), { renderer: 'svg' });
    expect(errorOf(() => player.update(lowPoly({ seed: 5 }), { renderer: 'gl' })).option).toBe('renderer');
    expect(player.options).toMatchObject({
      speed: 2,
      renderer: 'svg',
      cellSize: 75,
      maxPixelRatio: 2,
      seed: 'triangle-kit',
    });
    expect(host.querySelectorAll('canvas, svg')).toHaveLength(1);
  });

  test('keeps the last good picture when drawing fails, reports once and recovers', async () => {
    const onError = vi.fn();
    const { player, host } = await show(lowPoly(), { onError });
    const before = await screenshot(host);
    for (let repeat = 0; repeat < 2; repeat++) player.update(lowPoly({ cellSize: 0.1 }));
    expect(onError.mock.calls).toMatchObject([[{ option: 'cellSize' }]]);
    expect((await screenshot(host)).data.every((value, i) => value === before.data[i])).toBe(true);
    player.update(lowPoly({ cellSize: 50 }));
    expect(player.frame).toEqual(render(lowPoly({ cellSize: 50 }), VIEW));
  });
});

test('regenerate and a null seed give a new picture that can be saved; clear gives none', async () => {
  const { player, host } = await show(lowPoly({ seed: null }));
  const first = snapshot(player);
  player.update(lowPoly({ seed: null }));
  expect(player.frame).toEqual(first);
  player.regenerate();
  expect(player.frame.points).not.toEqual(first.points);
  expect(player.toSvg()).toBe(toSvg(render(lowPoly({ seed: player.options.seed }), VIEW)));
  expect((await pixelsOf(await player.toBlob({ scale: 0.5 }))).width).toBe(200);

  player.clear();
  expect([player.frame, host.querySelector('canvas')]).toEqual([null, null]);
  player.regenerate();
  expect(host.querySelector('canvas')).not.toBeNull();
});

describe('the loop', () => {
  test('a still picture requests no frames', async () => {
    const clock = steppedClock();
    const { player } = await show(lowPoly({ light: true, pointer: true }));
    player.update(lowPoly({ palette: 'Mint' }));
    expect(clock.requests).toBe(0);
  });

  test('`speed`, `seek` and `time` set the clock', async () => {
    const clock = steppedClock();
    const { player } = await show(MOVING, { speed: 2 });
    clock.step();
    clock.run(1, 16);
    expect(player.frame.points).toEqual(pointsAt(2));
    player.seek(7);
    expect(player.frame.points).toEqual(pointsAt(7));
    player.update(MOVING, { time: 3 });
    expect([clock.pending, player.frame.points]).toEqual([0, pointsAt(3)]);
  });

  test.each([
    ['paused', ({ player }, on) => (on ? player.pause() : player.play())],
    ['off screen', ({ host }, on) => (host.style.marginTop = on ? '3000px' : '0')],
    ['not displayed', ({ host }, on) => (host.style.display = on ? 'none' : '')],
    ['in a hidden tab', (_, on) => setTabHidden(on)],
    ['under reduced motion', (_, on) => commands.emulate({ reducedMotion: on ? 'reduce' : 'no-preference' })],
  ])('it sleeps while %s, and goes on with no jump', async (_, set) => {
    const clock = steppedClock();
    const shown = await show(MOVING);
    clock.run(17 / 16, 16);
    await set(shown, true);
    await observed();
    expect(clock.pending).toBe(0);
    clock.step(100);
    await set(shown, false);
    await observed();
    clock.run(17 / 16, 16);
    expect(shown.player.frame.points).toEqual(pointsAt(2));
  });

  test("reducedMotion: 'ignore' keeps it running", async () => {
    const clock = steppedClock();
    await commands.emulate({ reducedMotion: 'reduce' });
    await show(MOVING);
    expect(clock.pending).toBe(0);
    await show(MOVING, { reducedMotion: 'ignore' });
    expect(clock.pending).toBe(1);
  });

  test('an effect that starts to throw is reported once, and stops only its own player', async () => {
    const clock = steppedClock();
    const onError = vi.fn();
    const effect = (frame, time) => time > 0.5 && expect.unreachable(`at ${time}`);
    await show(lowPoly({ effect }), { onError });
    const { player } = await show(MOVING);
    clock.run(17 / 16, 16);
    expect(onError).toHaveBeenCalledOnce();
    expect(player.frame.points).toEqual(pointsAt(1));
  });

  test('destroy leaves no frame request, observer, listener, element or style', async () => {
    const clock = steppedClock();
    const left = trackResources();
    const host = addElement('width:400px;height:300px');
    const html = host.outerHTML;
    const { player } = await show(
      lowPoly({ drift: true, pointer: true, palette: ['currentColor'] }),
      { transition: 1, renderer: 'webgl' },
      host,
    );
    player.update(lowPoly({ drift: true, pointer: true, cellSize: 30 }));
    expect(left().length).toBeGreaterThan(8);
    player.destroy();
    player.update(MOVING);
    player.play();
    expect([clock.pending, left(), host.outerHTML]).toEqual([0, [], html]);
  });
});

describe('in a page', () => {
  const isCovered = async (host) => shareOf(await screenshot(host), (red, green) => green < 200) === 1;

  test('a resize is drawn before the next paint', async () => {
    const { host } = await show(lowPoly());
    host.style.width = '640px';
    // Observers run in the order they were made, so this sees what the browser is about to paint.
    const { promise, resolve } = Promise.withResolvers();
    const observer = new ResizeObserver(resolve);
    observer.observe(host);
    onTestFinished(() => observer.disconnect());
    await promise;
    const canvas = host.querySelector('canvas');
    expect([canvas.width, canvas.getContext('2d').getImageData(630, 290, 1, 1).data[3]]).toEqual([640, 255]);
    await observed();
  });

  test('it follows the pixel ratio, up to `maxPixelRatio`', async () => {
    const { player, host } = await show(lowPoly());
    const setRatio = (deviceScaleFactor) =>
      cdp().send('Emulation.setDeviceMetricsOverride', {
        width: 1000,
        height: 700,
        deviceScaleFactor,
        mobile: false,
      });
    const { height } = frameElement.style;
    onTestFinished(async () => {
      await setRatio(1);
      frameElement.style.height = height;
    });
    for (const [ratio, pixels] of [
      [2, 800],
      [1.5, 600],
      [3, 800],
    ]) {
      await setRatio(ratio);
      // Under emulation, Chromium looks at media queries again only when the window's size changes.
      frameElement.style.height = `${600 + ratio * 10}px`;
      await expect.poll(() => host.querySelector('canvas').width).toBe(pixels);
    }
    expect(player.frame.width).toBe(400);
  });

  test('it can start hidden, shrink to nothing and come back', async () => {
    const onError = vi.fn();
    const { player, host } = await show(
      lowPoly(),
      { onError },
      addElement('display:none;width:400px;height:300px'),
    );
    expect(player.frame).toBeNull();
    for (const css of ['width:400px;height:300px', 'width:0;height:0', 'width:500px;height:200px']) {
      host.style.cssText += `;display:block;${css}`;
      await observed();
    }
    expect([player.frame.width, await isCovered(host), onError.mock.calls]).toEqual([500, true, []]);
  });

  test('a CSS-scaled parent does not change the picture', async () => {
    const { player } = await show(
      lowPoly(),
      {},
      addElement('width:400px;height:300px', addElement('transform:scale(.5)')),
    );
    expect(player.frame).toEqual(render(lowPoly(), VIEW));
  });

  test.each(['canvas', 'webgl'])(
    'behind a 50,000 px page the %s canvas stays within limits',
    async (renderer) => {
      const { host } = await show(lowPoly(), { renderer }, addElement('width:980px;height:50000px'));
      const { width, height } = host.querySelector('canvas');
      expect(width * height).toBeLessThanOrEqual(16_700_000);
      expect(height).toBeLessThanOrEqual(16_384);
      scrollTo(0, 50_000);
      expect(pixelAt(await screenshot(), 900, 650)[1]).toBeLessThan(200);
    },
  );

  test('a canvas that the browser wiped is drawn again', async () => {
    const { host } = await show(lowPoly());
    host.querySelector('canvas').getContext('2d').reset();
    host.querySelector('canvas').dispatchEvent(new Event('contextrestored'));
    expect(await isCovered(host)).toBe(true);
  });

  test('a bad element throws', () => {
    expect(errorOf(() => mount(null, lowPoly())).option).toBe('element');
  });
});

describe('colors of the page', () => {
  const flat = (color) => lowPoly({ palette: [color], colorFuzz: NO_FUZZ });
  const firstColor = (player) => [...player.frame.colors.subarray(0, 3)];

  test.each([
    'var(--brand)',
    'hsl(var(--primary))',
    'currentColor',
    'rgb(from var(--brand) r g b)',
    'var(--unset, var(--brand))',
  ])('%s follows a class on an ancestor', async (color) => {
    addStyle(
      'body { --brand: red; --primary: 0 100% 50%; color: red } .dark body { --brand: blue; --primary: 240 100% 50%; color: blue }',
    );
    const { player } = await show(flat(color));
    expect(firstColor(player)).toEqual([255, 0, 0]);
    document.documentElement.className = 'dark';
    await observed();
    expect(firstColor(player)).toEqual([0, 0, 255]);
  });

  test('light-dark() follows the system scheme', async () => {
    const { player } = await show(
      flat('light-dark(red, blue)'),
      {},
      addElement('height:99px;color-scheme:light dark'),
    );
    await commands.emulate({ colorScheme: 'dark' });
    await expect.poll(() => firstColor(player)).toEqual([0, 0, 255]);
  });

  test('inside a shadow root, they follow an attribute outside it', async () => {
    addStyle('div { --brand: red } [data-theme] { --brand: blue }');
    const outer = addElement();
    const { player, host } = await show(
      flat('var(--brand)'),
      {},
      addElement('height:99px', outer.attachShadow({ mode: 'open' })),
    );
    outer.dataset.theme = 'dark';
    await observed();
    expect([firstColor(player), pixelAt(await screenshot(host), 50, 50)]).toEqual([
      [0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });

  test('a variable that is not defined is an error rather than black, until it is', async () => {
    const onError = vi.fn();
    const { player } = await show(flat('var(--later)'), { onError });
    expect([player.frame, onError.mock.calls]).toMatchObject([
      null,
      [[{ option: 'palette', message: expect.stringContaining('var(--later)') }]],
    ]);
    document.body.style.setProperty('--later', 'lime');
    await observed();
    expect(firstColor(player)).toEqual([0, 255, 0]);
  });
});
