import { describe, expect, test } from 'vitest';
import { NO_FUZZ } from '../../../../test/frames.js';
import { addElement, meanDifference, observed, screenshot, shareOf, show } from '../../../../test/page.js';
import { drawCanvas, lowPoly } from '../index.js';

const WINDOW = { x: 0, y: 0, width: 960, height: 680 };
const inWindow = { getBoundingClientRect: () => WINDOW };
const STARK = { palette: ['#000', '#fff'], coloring: 'random', colorFuzz: NO_FUZZ };

/** What the window should show of a frame, on a white page. */
function expected(frame, top) {
  const context = new OffscreenCanvas(WINDOW.width, WINDOW.height).getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, WINDOW.width, WINDOW.height);
  const points = frame.points.map((value, i) => (i & 1 ? value - top : value));
  drawCanvas({ ...frame, ...WINDOW, points }, context);
  return context.getImageData(0, 0, WINDOW.width, WINDOW.height);
}

const canvasPixels = (host) =>
  [...host.querySelectorAll('canvas')].reduce((sum, { width, height }) => sum + width * height, 0);

describe.each(['canvas', 'webgl'])('on %s', (renderer) => {
  test('a very tall picture is sharp wherever it is scrolled to, on little canvas', async () => {
    const tall = addElement('width:960px;height:50000px');
    const { player, host } = await show(lowPoly({ ...STARK, opacity: 0.6 }), { renderer }, tall);
    for (const top of [0, 20_001, 20_330, 49_300]) {
      scrollTo(0, top);
      await observed();
      expect(meanDifference(await screenshot(inWindow), expected(player.frame, top))).toBeLessThan(0.6);
    }
    expect(canvasPixels(host)).toBeLessThan(3e6);
  });
});

test('a tall moving picture draws little more than the window, also inside a scroller', async () => {
  const scroller = addElement('height:700px;overflow:auto');
  const tall = addElement('width:960px;height:6000px', scroller);
  const { player, host } = await show(lowPoly({ ...STARK, drift: true }), { quality: 'full' }, tall);
  await expect.poll(() => host.querySelector('canvas').height).toBeLessThan(1000);
  player.pause();
  scroller.scrollTop = 3000;
  await observed();
  expect(meanDifference(await screenshot(inWindow), expected(player.frame, 3000))).toBeLessThan(0.3);
});

test('a scroll that the script has not caught up with shows a coarse picture, not a blank', async () => {
  const { host } = await show(lowPoly(), {}, addElement('width:960px;height:50000px'));
  // A transform moves it with no event.
  host.style.translate = '0 -900px';
  expect(shareOf(await screenshot(inWindow), (red, green) => green < 200)).toBe(1);
});

test('it is whole for printing', async () => {
  const { host } = await show(
    lowPoly({ drift: true }),
    { paused: true },
    addElement('width:960px;height:6000px'),
  );
  const heights = () =>
    [...host.querySelectorAll('canvas')].map(({ offsetHeight, height }) => [offsetHeight, height]);
  expect(heights()).toHaveLength(2);
  dispatchEvent(new Event('beforeprint'));
  expect(heights()).toEqual([[6000, 6000]]);
  dispatchEvent(new Event('afterprint'));
  expect(heights()).toHaveLength(2);
});
