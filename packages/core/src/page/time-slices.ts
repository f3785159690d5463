/** Milliseconds of work in one task. */
const SLICE = 12;

/** Read through this, as Next.js warns of the bare name in code for its edge runtime. */
const platform: { MessageChannel: typeof MessageChannel } = globalThis;

/** A message, unlike a timer, is not slowed in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    try {
      const { port1, port2 } = new platform.MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resolve();
      };
      port2.postMessage(0);
    } catch {
      // Where it is missing, or there only to throw, there is no page to wait for.
      resolve();
    }
  });
}

/** Takes at least one step of the work, and goes on until it ends, yields a promise or passes `deadline`, a time of `performance.now()`. */
export function runUntil<Result>(
  work: Iterator<unknown, Result>,
  deadline: number,
): IteratorResult<unknown, Result> {
  let step = work.next();
  while (!step.done && !step.value && performance.now() < deadline) step = work.next();
  return step;
}

/**
 * Does the work in later tasks of about `slice` milliseconds each, so that the page can paint and handle input in
 * between. A promise that the work yields is awaited. `signal` stops the work and rejects the result.
 */
export async function inSlices<Result>(
  work: Iterator<unknown, Result>,
  signal?: AbortSignal,
  slice = SLICE,
): Promise<Result> {
  let deadline = -Infinity;
  for (;;) {
    if (performance.now() >= deadline) {
      await nextTask();
      deadline = performance.now() + slice;
    }
    signal?.throwIfAborted();
    const step = runUntil(work, deadline);
    if (step.done) return step.value;
    await step.value;
  }
}
