import { expect, onTestFinished, test } from 'vitest';
import { steppedClock } from '../../../../test/clock.js';
import {
  addElement,
  chunksLoaded,
  observed,
  pixelsOf,
  rendererOf,
  trackResources,
} from '../../../../test/page.js';
import { lowPoly, mount, render } from '../index.js';

const CARD = { width: 480, height: 340 };

/** Two cards to a row, and a little over two rows to the window. */
function mountCards(count, pattern = (seed) => lowPoly({ seed, cellSize: 200 }), options = {}) {
  const grid = addElement('display:grid;grid-template-columns:480px 480px;grid-auto-rows:340px;row-gap:1px');
  const hosts = Array.from({ length: count }, () => addElement('', grid));
  const players = hosts.map((host, index) => mount(host, pattern(index), options));
  onTestFinished(() => players.forEach((player) => player.destroy()));
  const drawn = () => hosts.flatMap((host, index) => (host.querySelector('canvas') ? index : []));
  return { hosts, players, drawn };
}

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const canvasBytes = () =>
  [...document.querySelectorAll('canvas')].reduce((sum, { width, height }) => sum + width * height * 4, 0);

test('cards in view are drawn at once, the nearest others later, and far ones give their canvas back', async () => {
  const { drawn } = mountCards(240);
  expect(drawn()).toEqual(range(0, 6));
  // The budget ends in the middle of a row, whose two cards are equally near.
  await expect.poll(drawn).toEqual([...range(0, 78), expect.toBeOneOf([78, 79])]);

  // What a listener that comes last sees is what the browser goes on to paint.
  const atPaint = new Promise((resolve) =>
    addEventListener('scroll', () => resolve(drawn()), { once: true }),
  );
  scrollTo(0, 341 * 100);
  expect(await atPaint).toEqual(expect.arrayContaining(range(200, 206)));

  await expect.poll(() => drawn()[0]).toBeGreaterThan(150);
  await expect.poll(drawn).toEqual(expect.arrayContaining(range(180, 226)));
  expect(canvasBytes()).toBeLessThan(55e6);
});

test('`frame` and the exports are up to date for a card that has never been drawn', async () => {
  const { players, drawn } = mountCards(120);
  await chunksLoaded();
  const pattern = lowPoly({ palette: 'Mint', drift: true });
  players[119].update(pattern);
  players[119].seek(3);
  expect(players[119].frame).toEqual(render(pattern, { ...CARD, time: 3 }));
  expect(players[118].toSvg()).toContain('viewBox="0 0 480 340"');
  expect((await pixelsOf(await players[117].toBlob())).width).toBe(480);
  expect(drawn()).not.toContain(119);
});

test('printing gets them all, even straight after mounting, and the memory comes back afterward', async () => {
  const { drawn } = mountCards(120);
  dispatchEvent(new Event('beforeprint'));
  expect(drawn()).toHaveLength(120);
  dispatchEvent(new Event('afterprint'));
  await expect.poll(() => drawn().length).toBe(79);
});

test('moving cards out of view ask for no frames, and leave nothing behind', async () => {
  addElement('height:3000px');
  const clock = steppedClock();
  const left = trackResources();
  const { players, drawn } = mountCards(2, () => lowPoly({ drift: true }));
  await expect.poll(drawn).toEqual([0, 1]);
  expect(clock.requests).toBe(0);
  for (const player of players) player.destroy();
  expect(left()).toEqual([]);
});

test('a card that is shown after being hidden is drawn before the next paint', async () => {
  const host = addElement('display:none;height:200px');
  onTestFinished(mount(host, lowPoly()).destroy);
  await chunksLoaded();
  host.style.display = '';
  const atPaint = await new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      resolve(rendererOf(host));
    });
    observer.observe(host);
  });
  expect(atPaint).toBe('canvas');
  await observed();
});

test('the WebGL contexts go to the pictures in view', async () => {
  const { hosts } = mountCards(24, undefined, { renderer: 'webgl' });
  const onWebgl = () => hosts.flatMap((host, index) => (rendererOf(host) === 'webgl' ? index : []));
  await expect.poll(onWebgl).toEqual(range(0, 6));
  scrollTo(0, 341 * 8 + 5);
  await expect.poll(onWebgl).toEqual(range(16, 22));
  await expect.poll(() => rendererOf(hosts[0])).toBe('canvas');
});
