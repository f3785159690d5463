// A file of its own, so that no earlier test has loaded the code for morphing.
import { expect, test } from 'vitest';
import { steppedClock } from '../../../../test/clock.js';
import { maxDifference } from '../../../../test/frames.js';
import { observed, show } from '../../../../test/page.js';
import { floating, render } from '../index.js';

test('floating triangles neither jump nor restart on a resize', async () => {
  const clock = steppedClock();
  const { player, host } = await show(floating());
  player.seek(600);
  const before = player.frame.points.slice();
  host.style.width = '410px';
  await observed();
  expect(maxDifference(player.frame.points, before)).toBeLessThan(0.01);
  clock.run(17 / 16, 16);
  expect(player.frame).toEqual(render(floating(), { width: 410, height: 300, time: 601 }));
});
