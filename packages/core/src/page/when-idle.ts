import { ifAvailable } from './if-available.js';

/** Runs work once a window is idle, or after `timeout` milliseconds. Returns a function that cancels it. */
export function whenIdle(page: typeof window, timeout: number, work: () => void): () => void {
  const idle = ifAvailable(() => page.requestIdleCallback(work, { timeout }));
  // Safari has no idle callbacks.
  const timer = idle ? 0 : page.setTimeout(work, timeout / 10);
  return () => (idle ? page.cancelIdleCallback(idle) : page.clearTimeout(timer));
}
