import { vi } from 'vitest';

/** Takes over `requestAnimationFrame` for one test, so that the test runs each frame itself. */
export function steppedClock() {
  const pending = new Map();
  let now = 1000;
  let requests = 0;
  // Drawing takes no time, so that the governor never answers to how busy the machine is.
  vi.spyOn(performance, 'now').mockReturnValue(0);
  vi.stubGlobal('requestAnimationFrame', (callback) => {
    pending.set(++requests, callback);
    return requests;
  });
  vi.stubGlobal('cancelAnimationFrame', (id) => pending.delete(id));

  function step(seconds = 1 / 60) {
    now += seconds * 1000;
    const callbacks = [...pending.values()];
    pending.clear();
    for (const callback of callbacks) callback(now);
  }

  return {
    step,
    run(seconds, rate = 60) {
      for (let frame = 0; frame < Math.round(seconds * rate); frame++) step(1 / rate);
    },
    get pending() {
      return pending.size;
    },
    get requests() {
      return requests;
    },
  };
}

export function setTabHidden(hidden) {
  if (hidden) Object.defineProperty(document, 'visibilityState', { value: 'hidden', configurable: true });
  else delete document.visibilityState;
  document.dispatchEvent(new Event('visibilitychange'));
}
