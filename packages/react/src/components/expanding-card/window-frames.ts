import type { Loop } from '@triangle-kit/core';

/** The most seconds that one frame counts for, so that a stall does not skip the motion. */
const MAX_DELTA = 0.1;

/**
 * Calls back with the seconds since the last frame of `page`, once played. The shared loop will not
 * do: it runs on the window that loaded the code, which gets no frames while hidden behind its popup.
 */
export function windowFrames(page: Window, callback: (delta: number) => void): Pick<Loop, 'play' | 'pause'> {
  let request = 0;
  let last: number | undefined;

  function tick(now: number): void {
    const delta = Math.min((now - (last ?? now)) / 1000, MAX_DELTA);
    last = now;
    request = page.requestAnimationFrame(tick);
    callback(delta);
  }

  return {
    play() {
      request ||= page.requestAnimationFrame(tick);
    },
    pause() {
      if (request) page.cancelAnimationFrame(request);
      request = 0;
      last = undefined;
    },
  };
}
