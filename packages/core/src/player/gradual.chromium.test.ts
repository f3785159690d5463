import { expect, onTestFinished, test, vi } from 'vitest';
import { steppedClock } from '../../../../test/clock.js';
import { holdBack } from '../../../../test/hold-back.js';
import { addElement } from '../../../../test/page.js';
import { lowPoly } from '../patterns/low-poly.js';
import { createPlayer } from './create-player.js';

function enter(pattern, options) {
  const host = addElement('width:400px;height:300px');
  const onDrawn = vi.fn();
  onTestFinished(createPlayer(host, pattern, options, { isGradual: true, onDrawn }).destroy);
  const inSight = () =>
    [...host.querySelectorAll('canvas')].find(({ style }) => style.visibility !== 'hidden');
  return { onDrawn, inSight };
}

test('other tasks run between the steps of a first picture, and they see no draft', async () => {
  const { onDrawn, inSight } = enter(lowPoly());
  const seen = [];
  const { port1, port2 } = new MessageChannel();
  while (!onDrawn.mock.calls.length) {
    seen.push(inSight());
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
  }
  expect(seen.length).toBeGreaterThan(3);
  expect([seen.filter(Boolean), inSight().width]).toEqual([[], 400]);
});

test('a moving picture starts with few pixels, and only gets sharper', async () => {
  const arrive = holdBack('animation');
  const { inSight } = enter(lowPoly({ drift: true }), { renderer: 'canvas' });
  const full = enter(lowPoly({ drift: true }), { renderer: 'canvas', quality: 'full' });
  await expect.poll(() => [inSight()?.width, full.inSight()?.width]).toEqual([300, 400]);
  steppedClock();
  await arrive();
  expect(inSight().width).toBe(300);
});
