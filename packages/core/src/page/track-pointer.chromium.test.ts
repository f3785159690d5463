import { expect, test } from 'vitest';
import { cdp, commands } from 'vitest/browser';
import { steppedClock } from '../../../../test/clock.js';
import { maxDifference } from '../../../../test/frames.js';
import { addElement, observed, show } from '../../../../test/page.js';
import { lowPoly, render } from '../index.js';

const VIEW = { width: 400, height: 300 };
const GLOW = lowPoly({ cellSize: 30, pointer: true });
/** The browser does not wait for passive listeners, so this does. */
const touch = (type, ...touchPoints) =>
  cdp().send('Input.dispatchTouchEvent', { type, touchPoints }).then(observed);

function expectGlowAt(player, pointer) {
  expect(maxDifference(player.frame.colors, render(GLOW, { ...VIEW, pointer }).colors)).toBeLessThanOrEqual(
    1,
  );
}

test('the glow eases in and out through content on top, and the loop sleeps in between', async () => {
  await commands.moveMouse(900, 600);
  const clock = steppedClock();
  const { player, host } = await show(GLOW);
  addElement('height:100%', host).addEventListener('pointermove', (event) => event.stopPropagation());
  const brightness = () => player.frame.colors.reduce((sum, value) => sum + value);
  const rest = brightness();

  await commands.moveMouse(120, 100);
  clock.run(0.1);
  const early = brightness();
  clock.run(1.5);
  expect(early).toBeGreaterThan(rest);
  expect(early).toBeLessThan(brightness());
  expectGlowAt(player, { x: 120, y: 100 });
  expect(clock.pending).toBe(0);

  await commands.moveMouse(900, 600);
  clock.run(0.1);
  expect(brightness()).toBeGreaterThan(rest);
  clock.run(1.5);
  expect([brightness(), clock.pending]).toEqual([rest, 0]);
});

test('it finds the pointer in a scaled container, and again when that scrolls', async () => {
  const clock = steppedClock();
  const scroller = addElement('height:200px;overflow:auto;transform:scale(.5);transform-origin:0 0');
  const { player } = await show(GLOW, {}, addElement('width:400px;height:300px', scroller));
  await commands.moveMouse(100, 40);
  clock.run(2);
  expectGlowAt(player, { x: 200, y: 80 });
  scroller.scrollTop = 90;
  await observed();
  clock.run(2);
  expectGlowAt(player, { x: 200, y: 170 });
});

test('a pen and a finger work, and a finger still scrolls', async () => {
  const clock = steppedClock();
  const { player } = await show(GLOW);
  addElement('height:3000px');
  await observed();
  await cdp().send('Input.dispatchMouseEvent', { type: 'mouseMoved', pointerType: 'pen', x: 300, y: 50 });
  clock.run(2);
  expectGlowAt(player, { x: 300, y: 50 });

  await touch('touchStart', { x: 50, y: 250 });
  clock.run(2);
  expectGlowAt(player, { x: 50, y: 250 });
  await touch('touchEnd');
  clock.run(2);
  expectGlowAt(player, undefined);

  await touch('touchStart', { x: 50, y: 250 });
  for (const y of [220, 180, 140]) await touch('touchMove', { x: 50, y });
  await touch('touchEnd');
  await expect.poll(() => scrollY).toBeGreaterThan(50);
});

test('revealed triangles ease in on screen, and end as `render` has them', async () => {
  const clock = steppedClock();
  const at = (x) => lowPoly({ cellSize: 30, reveal: { x, radius: 80 } });
  const { player } = await show(at(100));
  const partlyShown = () => player.frame.colors.filter((value, i) => i % 4 === 3 && value % 255).length;
  expect([partlyShown(), clock.pending]).toEqual([0, 0]);
  player.update(at(300));
  clock.run(0.15);
  expect(partlyShown()).toBeGreaterThan(50);
  clock.run(0.5);
  expect([player.frame, clock.pending]).toEqual([render(at(300), VIEW), 0]);
});
