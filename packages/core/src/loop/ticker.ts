/** Gets the seconds since the last frame, and the number of this one. */
export type FrameStep = (delta: number, frame: number) => void;

/** One window's frames, shared by all that run in it. */
export interface Ticker {
  add(step: FrameStep): void;
  remove(step: FrameStep): void;
}

/** The most seconds that one frame counts for, so that a stall does not become a jump. */
const MAX_DELTA = 0.1;

const tickers = new WeakMap<object, Ticker>();

function createTicker(page: typeof globalThis): Ticker {
  const document = page.document as Document | undefined;
  const steps = new Set<FrameStep>();
  let request = 0;
  let frame = 0;
  let lastTimestamp = NaN;
  let ticking = false;

  function tick(timestamp: number): void {
    const delta = Math.min((timestamp - lastTimestamp) / 1000, MAX_DELTA) || 0;
    lastTimestamp = timestamp;
    frame++;
    request = 0;
    ticking = true;
    for (const step of steps) step(delta, frame);
    ticking = false;
    schedule();
  }

  /** Keeps one frame requested while there is work and the window can be seen, and none otherwise. */
  function schedule(): void {
    if (ticking) return;
    if (steps.size && document?.visibilityState !== 'hidden') {
      request ||= page.requestAnimationFrame?.(tick);
    } else {
      if (request) page.cancelAnimationFrame(request);
      request = 0;
      lastTimestamp = NaN;
    }
  }

  return {
    add(step) {
      if (!steps.size) document?.addEventListener('visibilitychange', schedule);
      steps.add(step);
      schedule();
    },
    remove(step) {
      steps.delete(step);
      if (!steps.size) document?.removeEventListener('visibilitychange', schedule);
      schedule();
    },
  };
}

export function tickerOf(page: typeof globalThis): Ticker {
  // An iframe keeps its window through a navigation, but not its document.
  const key = (page.document as Document | undefined) ?? page;
  const ticker = tickers.get(key) ?? createTicker(page);
  tickers.set(key, ticker);
  return ticker;
}
