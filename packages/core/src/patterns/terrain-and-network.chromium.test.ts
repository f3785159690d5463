import { toVideo } from '@triangle-kit/core/video';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { steppedClock } from '../../../../test/clock.js';
import { maxDifference } from '../../../../test/frames.js';
import { meanDifference, observed, pixelsOf, screenshot, show } from '../../../../test/page.js';
import { network, render, terrain, toBlob } from '../index.js';

const VIEW = { width: 400, height: 300 };
const CANVAS = { renderer: 'canvas', quality: 'full' };
const PALETTE = ['#300', '#fc0'];

const CASES = {
  terrain: {
    create: (options) => terrain({ relief: 'mountains', cellSize: 110, ...options }),
    follows: { parallax: true },
    changes: [
      { palette: PALETTE },
      { sky: 'red' },
      { fog: 0 },
      { gloss: 1 },
      { drift: true },
      { fill: false },
      { loop: 3 },
      { pointer: { mode: 'repel' } },
      { horizon: 0.2 },
    ],
  },
  network: {
    create: (options) => network({ cellSize: 50, velocity: 40, ...options }),
    follows: { pointer: true },
    changes: [
      { palette: PALETTE },
      { background: 'white' },
      { contrast: { against: 'black' } },
      { faceOpacity: 1 },
      { reach: 60 },
      { velocity: 5 },
      { loop: 3 },
      { dotSize: 9 },
    ],
  },
};

describe.each(Object.entries(CASES))('%s in a player', (_, { create, follows, changes }) => {
  test('moves by default, rests under reduced motion, and keeps its time through a resize', async () => {
    const clock = steppedClock();
    const { player, host } = await show(create(), CANVAS);
    clock.run(17 / 16, 16);
    expect(player.frame).toEqual(render(create(), { ...VIEW, time: 1 }));

    await commands.emulate({ reducedMotion: 'reduce' });
    await observed();
    host.style.width = '600px';
    await observed();
    expect(clock.pending).toBe(0);
    expect(player.frame).toEqual(render(create(), { ...VIEW, width: 600, time: 1 }));
  });

  test('follows the mouse', async () => {
    const clock = steppedClock();
    const { player } = await show(create(follows), { ...CANVAS, time: 0 });
    await commands.moveMouse(330, 90);
    await observed();
    clock.run(3, 10);
    const [rest, followed] = [undefined, { x: 330, y: 90 }].map(
      (pointer) => render(create(follows), { ...VIEW, pointer }).points,
    );
    expect(maxDifference(player.frame.points, rest)).toBeGreaterThan(10);
    expect(maxDifference(player.frame.points, followed)).toBeLessThan(1);
    await commands.moveMouse(900, 600);
  });

  test('draws after each change of options what a new one would', async () => {
    const { player } = await show(create(), { ...CANVAS, time: 7 });
    let options = {};
    for (const change of changes) {
      options = { ...options, ...change };
      player.update(create(options));
      await observed();
      expect(player.frame, JSON.stringify(change)).toEqual(render(create(options), { ...VIEW, time: 7 }));
    }
  });

  test.each([{ palette: PALETTE }, { seed: 2 }])('makes a transition to %j with no jump', async (change) => {
    const clock = steppedClock();
    const { player, host } = await show(create(), { ...CANVAS, time: 7, transition: 1 });
    const before = await screenshot(host);
    player.update(create(change));
    const distances = [];
    for (const seconds of [0, 0.5, 1]) {
      clock.run(seconds, 10);
      distances.push(meanDifference(await screenshot(host), before));
    }
    expect(distances[0] / distances[2]).toBeLessThan(0.1);
    expect(Math.abs(distances[1] / distances[2] - 0.5)).toBeLessThan(0.3);
    expect(player.frame).toEqual(render(create(change), { ...VIEW, time: 7 }));
  });
});

test.runIf(await commands.expectsFfmpeg()).each(Object.entries(CASES))(
  'a video of %s has the frames of its loop',
  async (_, { create }) => {
    const video = await toVideo(create(), { ...VIEW, duration: 4, fps: 2, type: 'video/webm' });
    const { pixels } = await commands.decodeVideo(new Uint8Array(await video.arrayBuffer()).toBase64());
    const size = VIEW.width * VIEW.height * 4;
    const atTwoSeconds = { ...VIEW, data: Uint8Array.fromBase64(pixels).subarray(4 * size, 5 * size) };
    const [same, other] = await Promise.all(
      [2, 0].map(async (time) =>
        meanDifference(
          atTwoSeconds,
          await pixelsOf(await toBlob(render(create({ loop: 4 }), { ...VIEW, time }))),
        ),
      ),
    );
    expect(same).toBeLessThan(other / 2);
  },
);
