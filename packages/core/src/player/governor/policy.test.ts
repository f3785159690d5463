import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HELD, LEVELS, ratioAt } from './levels.js';
import { govern, startPolicy } from './policy.js';

/**
 * Runs the policy on a made-up machine. `machine(time)` gives milliseconds: what a draw at full
 * sharpness takes in `script`, in the browser's `paint` after it and on the `gpu`, and the page's `own` work.
 */
function simulate(machine, seconds, { hertz = 60, fullRatio = 2 } = {}) {
  const history = [];
  for (let time = 0, policy = startPolicy(); time < seconds;) {
    const { script = 0, paint = 0, gpu = 0, own = 0.5 } = machine(time);
    const pixels = (ratioAt(policy.level, fullRatio) / fullRatio) ** 2;
    const rate = policy.phase === 'probing' ? 0 : LEVELS[policy.level].rate;
    const quietRate = Math.min(hertz, 1000 / own);
    const drawnRate = Math.min(quietRate, 1000 / (own + (script + paint) * pixels), 1000 / (gpu * pixels));
    const drawRate = Math.min(rate, drawnRate);
    const frameRate = rate >= drawnRate / 2 ? drawnRate : quietRate;
    const duration = policy.phase === 'probing' ? 7 / frameRate : Math.min(1, Math.max(0.25, 4 / drawRate));
    const drawn = drawRate ? pixels / 1000 : 0;
    history.push({
      time,
      level: policy.level,
      probing: policy.phase === 'probing',
      load: (script + paint) * drawn * drawRate,
    });
    policy = govern(policy, {
      duration,
      frameRate,
      drawRate,
      script: script * drawn,
      aftermath: own / 1000 + paint * drawn,
      fullRatio,
    });
    time += duration;
  }
  return history;
}

const after = (history, time) => history.filter((entry) => entry.time >= time);
const levelsIn = (history) => [...new Set(history.map(({ level }) => level))];
const stepsIn = (history) => history.filter(({ level }, i) => i && level !== history[i - 1].level).length;

test('resolution goes before rate, and the last level is a sharp still', () => {
  const firstSlower = LEVELS.findIndex(({ rate }) => rate < Infinity);
  expect(LEVELS.slice(firstSlower - 1, HELD).map(({ scale }) => scale)).toEqual(
    Array(HELD - firstSlower + 1).fill(0.5),
  );
  expect([LEVELS[HELD].rate, ratioAt(HELD, 2)]).toEqual([0, 2]);
});

test('a cheap picture is never degraded or interrupted', () => {
  const history = simulate(() => ({ script: 1, paint: 1 }), 60);
  expect([levelsIn(history), history.some(({ probing }) => probing)]).toEqual([[0], false]);
});

test('any steady cost settles within 3 s, inside the budget, and stays there', () => {
  fc.assert(
    fc.property(
      fc.double({ min: 0.1, max: 45, noNaN: true }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      fc.constantFrom(30, 60, 120, 144),
      (cost, inScript, hertz) => {
        const settled = after(
          simulate(() => ({ script: cost * inScript, paint: cost * (1 - inScript) }), 120, { hertz }),
          3,
        );
        expect(levelsIn(settled)).toHaveLength(1);
        expect(settled[0].level).toBeLessThan(HELD);
        expect(Math.max(...settled.map(({ load }) => load))).toBeLessThan(0.29);
      },
    ),
  );
});

test('it gives up no more than it must', () => {
  const levelFor = (script) => LEVELS[simulate(() => ({ script }), 10).at(-1).level];
  expect([6, 14, 28, 48].map(levelFor)).toEqual([
    { scale: 0.75, rate: Infinity },
    { scale: 0.5, rate: Infinity },
    { scale: 0.5, rate: 30 },
    { scale: 0.5, rate: 20 },
  ]);
});

test('a picture that is just over the budget at the last moving level keeps moving', () => {
  expect(
    levelsIn(
      after(
        simulate(() => ({ script: 110 }), 60),
        3,
      ),
    ),
  ).toEqual([HELD - 1]);
});

test('a hopeless picture is held still, and tried less and less often', () => {
  const history = simulate(() => ({ script: 400 }), 1200);
  const lastTenMinutes = after(history, 600);
  expect(after(history, 4)[0].level).toBe(HELD);
  expect(stepsIn(lastTenMinutes)).toBeLessThanOrEqual(10);
  expect(levelsIn(lastTenMinutes).sort()).toEqual([HELD - 1, HELD]);
});

test('it climbs back to the top once there is room, also from a still picture', () => {
  for (const script of [40, 400]) {
    const history = simulate((time) => ({ script: time < 6 ? script : 1 }), 60);
    expect(after(history, 5)[0].level).toBeGreaterThan(3);
    expect(levelsIn(after(history, 30))).toEqual([0]);
  }
});

test('a slow GPU, which shows only as late frames, is found and does not make it flap', () => {
  const history = simulate(() => ({ script: 0.5, gpu: 45 }), 600);
  const settled = after(history, 300);
  expect(settled.filter(({ level }) => level === 2).length / settled.length).toBeGreaterThan(0.97);
  expect(stepsIn(settled)).toBeLessThanOrEqual(6);
});

test.each([
  ['a screen at 30 Hz', { hertz: 30 }, 0.5],
  ['a page that is busy for its own reasons', {}, 45],
])('%s is not blamed on the picture', (_, screen, own) => {
  const history = simulate(() => ({ script: 2, own }), 120, screen);
  expect(levelsIn(history)).toEqual([0]);
  expect(history.filter(({ probing }) => probing)).toHaveLength(1);
});

test('a page that is busy in bursts does not strand it', () => {
  fc.assert(
    fc.property(
      fc.array(fc.boolean(), { minLength: 200, maxLength: 200 }),
      fc.constantFrom(0.15, 0.3, 0.8),
      (busy, burst) => {
        const end = busy.length * burst;
        const history = simulate(
          (time) => ({ script: 1, own: busy[Math.floor(time / burst)] ? 45 : 0.5 }),
          end + 30,
        );
        expect(levelsIn(history)).not.toContain(HELD);
        expect(history.at(-1).level).toBe(0);
      },
    ),
  );
});
