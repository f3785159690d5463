// @vitest-environment jsdom
import { cleanup, render, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { setTabHidden, steppedClock } from '../../../../test/clock.js';
import { useAnimationFrame, useFixedStep } from '../index.js';

afterEach(cleanup);

function start(options, callback = vi.fn()) {
  const clock = steppedClock();
  const hook = renderHook((props) => useAnimationFrame(callback, props), {
    initialProps: options,
    wrapper: StrictMode,
  });
  clock.step();
  return { clock, callback, ...hook, time: () => callback.mock.lastCall[0] };
}

describe('useAnimationFrame', () => {
  test.each([30, 60, 144])('time passes alike at %i Hz', (rate) => {
    const { clock, callback, time } = start({ speed: 1.5 });
    clock.run(2, rate);
    expect(time()).toBeCloseTo(3, 6);
    expect(callback).toHaveBeenCalledTimes(2 * rate + 1);
  });

  test.each([
    [60, 144],
    [60, 60],
    [24, 60],
    [2, 60],
  ])('fps %i on a %i Hz screen averages just that, and loses no time', (fps, rate) => {
    const { clock, callback, time } = start({ fps });
    clock.run(10, rate);
    expect((callback.mock.calls.length - 1) / 10).toBeCloseTo(fps, 0);
    expect(time()).toBeCloseTo(10, 1);
  });

  test.each([
    ['pause()', ({ result }, on) => (on ? result.current.pause() : result.current.play())],
    ['`paused`', ({ rerender }, paused) => rerender({ paused })],
    ['a hidden tab', (_, on) => setTabHidden(on)],
  ])('time does not jump after %s', (_, set) => {
    const hook = start();
    hook.clock.run(1);
    set(hook, true);
    expect(hook.clock.pending).toBe(0);
    hook.clock.step(60);
    set(hook, false);
    hook.clock.step();
    expect(hook.time()).toBeCloseTo(1, 6);
  });

  test('a stall counts for a tenth of a second, and reset goes back to 0', () => {
    const { clock, callback, result } = start();
    clock.step(5);
    expect(callback).toHaveBeenLastCalledWith(0.1, 0.1);
    result.current.reset();
    clock.step(0.05);
    expect(callback).toHaveBeenLastCalledWith(0.05, 0.05);
  });

  test('pause and play from inside the callback never doubles the loop', () => {
    const { clock, callback, result, time } = start();
    callback.mockClear().mockImplementation(() => {
      result.current.pause();
      result.current.play();
      result.current.play();
    });
    clock.run(1);
    expect([callback.mock.calls.length, clock.pending]).toEqual([60, 1]);
    expect(time()).toBeCloseTo(1, 6);
  });

  test('it calls the latest callback with no new subscription and no render, and its controls are stable', () => {
    const clock = steppedClock();
    const [first, second] = [vi.fn(), vi.fn()];
    const use = vi.fn(useAnimationFrame);
    const { result, rerender } = renderHook(use, { initialProps: first });
    const controls = result.current;
    rerender(second);
    expect(clock.requests).toBe(1);
    clock.run(1);
    expect([first, second, use].map(({ mock }) => mock.calls.length)).toEqual([0, 60, 2]);
    expect(result.current).toBe(controls);
  });

  test('a hundred hooks make one request, and one that throws is reported once and stops none', () => {
    const clock = steppedClock();
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const callback = vi.fn();
    function Ticker({ index }) {
      useAnimationFrame(index ? callback : () => JSON.parse('{'));
      return null;
    }
    render(Array.from({ length: 100 }, (_, index) => <Ticker key={index} index={index} />));
    expect(clock.requests).toBe(1);
    clock.run(0.05);
    expect([clock.requests, callback.mock.calls.length]).toEqual([4, 297]);
    expect(error.mock.calls).toEqual([[expect.any(SyntaxError)]]);
  });

  test('after unmounting not even play() starts it', () => {
    const { clock, result, unmount } = start();
    unmount();
    result.current.play();
    expect(clock.pending).toBe(0);
  });

  test('a bad option is reported, and it runs on', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { clock, time } = start({ speed: NaN });
    clock.run(1);
    expect(error.mock.lastCall).toMatchObject([{ option: 'speed' }]);
    expect(time()).toBeCloseTo(1, 6);
  });
});

describe('useFixedStep', () => {
  function simulate(options) {
    const clock = steppedClock();
    const callbacks = { update: vi.fn(), render: vi.fn() };
    renderHook(() => useFixedStep(callbacks, options));
    clock.step();
    return { clock, ...callbacks };
  }

  test.each([30, 60, 144])('takes sixty whole steps a second at %i Hz, and renders the leftover', (rate) => {
    const { clock, update, render } = simulate();
    clock.run(1, rate);
    expect(update.mock.calls).toEqual(Array(60).fill([1 / 60]));
    render.mock.calls.forEach(([alpha], frame) => expect(alpha).toBeCloseTo(((frame * 60) % rate) / rate, 5));
  });

  test.each([
    [1 / 60, 6],
    [1e-9, 60],
  ])('with a step of %f, a long stall costs %i steps and leaves no debt', (step, steps) => {
    const { clock, update, render } = simulate({ step });
    clock.step(3600);
    clock.step(0);
    expect(update).toHaveBeenCalledTimes(steps);
    expect(render.mock.lastCall[0]).toBeLessThan(1);
  });

  test('a step of 0 is reported, not run', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { clock, update } = simulate({ step: 0 });
    clock.run(1);
    expect([error.mock.calls, update.mock.calls]).toMatchObject([[[{ option: 'step' }]], []]);
  });
});
