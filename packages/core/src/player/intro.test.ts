import { expect, test } from 'vitest';
import { fakePlayer } from '../../../../test/fake-platform.js';
import { RENDER_FEATURES } from '../features/render-features.js';
import { lowPoly } from '../patterns/low-poly.js';
import { render } from '../render/render.js';

const SIZE = { width: 120, height: 80 };
const PATTERN = lowPoly({ assemble: { duration: 1 } });
const at = (progress) => render(lowPoly({ assemble: { progress } }), SIZE);
const play = (setup, pattern = PATTERN) => fakePlayer(pattern, { features: RENDER_FEATURES, ...setup });
const stateOf = (player) => [player.shown.at(-1), player.platform.pacer.state, player.statuses()];
const FINISHED = [at(1), 'stopped', ['ready']];

test('an intro starts once its code has loaded and it is seen, and afterward asks for no frames', () => {
  const player = fakePlayer(PATTERN, { view: { onScreen: false } });
  player.deferred().run();
  player.arrive('shards');
  player.deferred().run();
  expect(stateOf(player)).toEqual([at(0), 'stopped', []]);
  player.setView({ onScreen: true });
  player.runFrames(0.5, 64);
  expect(stateOf(player)).toEqual([at(0.5), 'running', []]);
  player.runFrames(1);
  expect(stateOf(player)).toEqual(FINISHED);
});

test.each(['reducedMotion', 'paused', 'printing'])(
  'with %s in the view it is whole at once, and does not play later',
  (name) => {
    const [early, late] = [play({ view: { [name]: true } }), play()];
    expect(early.shown).toEqual([at(1)]);
    late.runFrames(0.2);
    late.setView({ [name]: true });
    for (const player of [early, late]) {
      player.setView({ [name]: false });
      expect(stateOf(player)).toEqual(FINISHED);
    }
  },
);

test.each([undefined, 6])(
  'with a loop of %s, neither `stopAfter` nor the governor leaves it in pieces',
  (loop) => {
    const pattern = lowPoly({ assemble: { duration: 1 }, loop });
    const stopped = play({ options: { stopAfter: 0.4 } }, pattern);
    stopped.runFrames(1);
    expect(stateOf(stopped)).toEqual(FINISHED);

    const held = play({}, pattern);
    held.runFrames(0.2);
    held.platform.pacer.isHeld = () => true;
    held.runFrames(0.02);
    expect([held.shown.at(-1), held.statuses()]).toEqual([at(1), ['ready']]);
  },
);

test('`paused` holds it back, `speed` scales it in either direction, and a seek plays it again', () => {
  const player = play({ options: { paused: true, speed: -2 } });
  expect(stateOf(player)).toEqual([at(0), 'stopped', []]);
  player.set({ options: { ...player.inputs().options, paused: false } });
  player.runFrames(0.5, 64);
  expect(stateOf(player)).toEqual(FINISHED);
  player.set({ time: 0 });
  expect(stateOf(player)).toEqual([at(0), 'running', ['ready']]);
});

test('`time` and `progress` give a still that is ready, and that is whole under reduced motion', () => {
  const timed = play({ options: { time: 0.5 } });
  timed.set({ time: 0.5 });
  for (const player of [timed, play({}, lowPoly({ assemble: { progress: 0.5 } }))]) {
    expect(stateOf(player)).toEqual([at(0.5), 'stopped', ['ready']]);
    player.setView({ reducedMotion: true });
    expect(stateOf(player)).toEqual(FINISHED);
  }
});

test('under `loop` it goes on, and stays ready', () => {
  const player = play({}, lowPoly({ assemble: { duration: 1 }, loop: 4 }));
  player.runFrames(3.5, 16);
  expect(stateOf(player)).toEqual([at(0.5), 'running', ['ready']]);
});
