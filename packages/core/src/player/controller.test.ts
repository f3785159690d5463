import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { fakePlayer } from '../../../../test/fake-platform.js';
import { lowPoly } from '../patterns/low-poly.js';
import { render } from '../render/render.js';

const SIZE = { width: 120, height: 80 };
const TOO_MANY = lowPoly({ cellSize: 0.1, bleedX: 9000 });

test("a player is 'empty' until it has a size and a pattern, and then 'drawn' at once", () => {
  const player = fakePlayer(lowPoly(), { view: { width: 0 } });
  expect([player.state(), player.shown]).toEqual(['empty', []]);
  player.setView(SIZE);
  expect([player.state(), player.shown]).toEqual(['drawn', [render(lowPoly(), SIZE)]]);
  player.show(undefined);
  expect([player.state(), player.shown, player.frame()]).toEqual(['empty', [], null]);
});

test("while 'loading', all code is asked for at once, and the last picture goes on moving", () => {
  const player = fakePlayer(lowPoly({ drift: true }));
  const next = lowPoly({ gap: 2, scale: 0.5, pointer: true });
  player.show(next);
  player.runFrames(1);
  expect([player.state(), player.inputs().time]).toEqual(['loading', expect.closeTo(1)]);
  expect([...player.requested].sort()).toEqual(['animation', 'cutouts', 'pointer', 'scale']);
  player.arrive('cutouts');
  expect(player.state()).toBe('loading');
  player.arrive('scale');
  expect([player.state(), player.shown.at(-1)]).toEqual(['drawn', render(next, SIZE)]);
});

test.each([
  ['bad input', (player) => player.show(TOO_MANY)],
  ['a failed download', (player) => [player.show(lowPoly({ gap: 2 })), player.arrive('cutouts', true)]],
  ['an effect that throws', (player) => player.show(lowPoly({ effect: () => JSON.parse('') }))],
])("after %s it is 'failed', keeps its picture and reports once, until it recovers", (_, fail) => {
  const player = fakePlayer(lowPoly());
  fail(player);
  player.setView({});
  expect([player.state(), player.onError.mock.calls.length]).toEqual(['failed', 1]);
  expect(player.shown.at(-1)).toEqual(render(lowPoly(), SIZE));
  player.show(lowPoly({ seed: 2 }));
  expect(player.state()).toBe('drawn');
  fail(player);
  expect(player.onError).toHaveBeenCalledTimes(2);
});

test("out of view it is 'deferred' until the scheduler runs it, and again once that releases it", () => {
  const player = fakePlayer(lowPoly({ drift: true }), { view: { onScreen: false } });
  expect(player.frame()).not.toBeNull();
  expect([player.state(), player.shown, player.deferred().isStale()]).toEqual(['deferred', [], true]);
  player.deferred().run();
  expect([player.state(), player.shown.length, player.platform.pacer.state]).toEqual(['drawn', 1, 'stopped']);
  player.deferred().release();
  expect([player.state(), player.shown]).toEqual(['deferred', []]);
  player.setView({ onScreen: true });
  expect([player.state(), player.deferred(), player.platform.pacer.state]).toEqual([
    'drawn',
    undefined,
    'running',
  ]);
});

describe("a gradual first picture is 'entering'", () => {
  function enter(pattern, options) {
    const onDrawn = vi.fn();
    return { ...fakePlayer(pattern, { options, entrance: { isGradual: true, onDrawn } }), onDrawn };
  }

  test('while the mesh, the colors, the effects and the pixels each get a task', () => {
    let task = 0;
    const tasks = [];
    const noting =
      (work) =>
      (...values) => {
        tasks.push(task);
        return work(...values);
      };
    const stages = lowPoly({ effect: noting(() => {}) });
    const player = enter({ ...stages, mesh: noting(stages.mesh), colors: noting(stages.colors) });
    while (!player.onDrawn.mock.calls.length && task++ < 20) {
      expect([player.state(), player.shown, player.platform.pacer.state]).toEqual([
        'entering',
        [],
        'stopped',
      ]);
      player.runTasks(1);
    }
    expect([0, ...tasks, task]).toEqual([...new Set([0, ...tasks, task])]);
    expect([tasks.length, player.state(), player.shown.length]).toEqual([3, 'drawn', 1]);
  });

  test.each([0, 1, 3, 6])('and after %d tasks still heeds every call', (count) => {
    function begun() {
      const player = enter(lowPoly({ seed: 1 }));
      player.runTasks(count);
      return player;
    }
    const read = begun();
    expect([read.frame().width, read.shown.length]).toEqual([SIZE.width, 1]);

    const updated = begun();
    updated.show(lowPoly({ seed: 1, background: '#f00' }));
    updated.runTasks();
    expect([updated.onDrawn.mock.calls.length, updated.shown[0].background]).toEqual([1, [255, 0, 0, 255]]);

    for (const end of [(player) => player.show(undefined), (player) => player.stop()]) {
      const player = begun();
      end(player);
      player.runTasks();
      expect([player.onDrawn.mock.calls, player.shown, player.frame()]).toEqual([[], [], null]);
    }

    const printed = begun();
    printed.setView({ printing: true });
    expect(printed.onDrawn.mock.calls).toEqual([[true]]);
  });

  test('anew once its text has been measured, rather than finishing in one long task', () => {
    const stages = lowPoly({ avoid: true });
    const mesh = vi.fn(stages.mesh);
    const player = fakePlayer({ ...stages, mesh }, { entrance: { isGradual: true } });
    const watch = { catchUp() {}, stop() {} };
    player.platform.watchText = () => watch;
    player.arrive('avoid');
    player.runTasks(1);
    watch.text = { boxes: [] };
    player.setView({});
    player.runTasks(1);
    expect([player.state(), mesh.mock.calls.length, player.shown]).toEqual(['entering', 1, []]);
    player.runTasks();
    expect([player.state(), mesh.mock.calls.length]).toEqual(['drawn', 1]);
  });

  test('until an error, which is reported once; a good pattern then enters', () => {
    const player = enter(TOO_MANY);
    player.runTasks();
    expect([player.state(), player.onError.mock.calls.length, player.onDrawn.mock.calls]).toEqual([
      'failed',
      1,
      [],
    ]);
    player.show(lowPoly());
    player.runTasks();
    expect([player.onError.mock.calls.length, player.onDrawn.mock.calls.length]).toEqual([1, 1]);
  });

  test.each([true, false])(
    'only once its code has come, which is all asked for at once (in view: %s)',
    (onScreen) => {
      const pattern = lowPoly({ coloring: 'flow', drift: true });
      const player = fakePlayer(pattern, { view: { onScreen }, entrance: { isGradual: true } });
      expect([player.state(), [...player.requested]]).toEqual([
        onScreen ? 'loading' : 'deferred',
        ['flow', 'animation'],
      ]);
    },
  );
});

test('whatever happens in whatever order, it ends with the picture of its last inputs and asks for no frames', () => {
  const patterns = [lowPoly(), lowPoly({ seed: 2, gap: 2 }), lowPoly({ scale: 0.5, drift: true }), TOO_MANY];
  const event = fc.oneof(
    fc.constantFrom(undefined, ...patterns).map((pattern) => (player) => player.show(pattern)),
    fc
      .record({ onScreen: fc.boolean(), width: fc.constantFrom(0, 90, 120), reducedMotion: fc.boolean() })
      .map((view) => (player) => player.setView(view)),
    fc.constantFrom('cutouts', 'scale', 'transition').map((name) => (player) => player.arrive(name)),
    fc.nat(8).map((count) => (player) => player.runTasks(count)),
    fc.constantFrom(
      (player) => player.runFrames(0.1),
      (player) => player.frame(),
      (player) => player.deferred()?.run(),
      (player) => player.deferred()?.release(),
    ),
  );
  fc.assert(
    fc.property(fc.array(event, { maxLength: 14 }), fc.boolean(), (events, isGradual) => {
      const player = fakePlayer(patterns[0], { options: { transition: 0.3 }, entrance: { isGradual } });
      for (const happen of events) happen(player);
      player.show(patterns[1]);
      player.setView({ ...SIZE, onScreen: true });
      for (const name of ['cutouts', 'transition']) player.arrive(name);
      player.runTasks();
      player.runFrames(2);
      expect([player.state(), player.platform.pacer.state]).toEqual(['drawn', 'stopped']);
      expect(player.shown.at(-1)).toEqual(render(patterns[1], SIZE));
    }),
  );
});

test('`stopAfter` slows the clock smoothly to the same time at any frame rate, and then asks for no frames', () => {
  const seconds = fc.double({ min: 0.2, max: 6, noNaN: true });
  fc.assert(
    fc.property(
      seconds,
      fc.integer({ min: 10, max: 60 }),
      fc.constantFrom(1, -2),
      (stopAfter, rate, speed) => {
        const player = fakePlayer(lowPoly({ shimmer: true }), { options: { stopAfter, speed } });
        const steps = [];
        while (player.platform.pacer.state === 'running') {
          const { time } = player.inputs();
          player.runFrames(1 / rate, rate);
          steps.push(((player.inputs().time - time) * rate) / speed);
        }
        const slowdown = Math.min(2, stopAfter / 2);
        expect(steps.length).toBeLessThanOrEqual(Math.ceil(stopAfter * rate + 1e-6));
        expect(steps.filter((step, i) => step < -1e-9 || step > (steps[i - 1] ?? 1) + 1e-9)).toEqual([]);
        expect(player.inputs().time).toBeCloseTo((stopAfter - slowdown / 2) * speed, 9);
        expect(player.shown.at(-1)).toEqual(
          render(lowPoly({ shimmer: true }), { ...SIZE, time: player.inputs().time }),
        );
      },
    ),
    { numRuns: 15 },
  );
});

test('`stopAfter` counts only the time on screen', () => {
  const player = fakePlayer(lowPoly({ shimmer: true }), {
    options: { stopAfter: 1 },
    view: { onScreen: false },
  });
  player.runFrames(2);
  player.setView({ onScreen: true });
  player.runFrames(0.9);
  expect(player.platform.pacer.state).toBe('running');
  player.runFrames(0.2);
  expect(player.platform.pacer.state).toBe('stopped');
});

test.each(['paused', 'reducedMotion'])(
  'an effect is told when the view is %s, and is drawn again for that',
  (name) => {
    const flags = [];
    const player = fakePlayer(
      lowPoly({ effect: (_frame, _time, { reducedMotion }) => flags.push(reducedMotion) }),
    );
    player.setView({ [name]: true });
    player.setView({ [name]: false });
    expect(flags).toEqual([false, true, false]);
  },
);

describe("a player is 'ready'", () => {
  test('only once its fade is over', async () => {
    let endFade;
    const fade = new Promise((resolve) => (endFade = resolve));
    const player = fakePlayer(lowPoly(), { entrance: { isGradual: true, onDrawn: () => fade } });
    player.runTasks();
    expect([player.state(), player.statuses()]).toEqual(['drawn', []]);
    endFade();
    await expect.poll(player.statuses).toEqual(['ready']);
  });

  test('not while it loads, morphs or has failed', () => {
    const player = fakePlayer(lowPoly(), { options: { transition: 1 } });
    expect(player.statuses()).toEqual([]);
    player.arrive('transition');
    player.show(lowPoly({ gap: 2 }));
    player.arrive('cutouts');
    player.runFrames(0.9);
    expect(player.statuses()).toEqual(['ready', 'loading']);
    player.runFrames(0.2);
    player.show(TOO_MANY);
    expect(player.statuses()).toEqual(['ready', 'loading', 'ready', 'error']);
  });

  test('while it moves, and stays so out of view', () => {
    const player = fakePlayer(lowPoly({ drift: true }));
    player.runFrames(0.2);
    player.setView({ onScreen: false });
    expect([player.state(), player.statuses()]).toEqual(['deferred', ['ready']]);
  });
});
