import type { Steps } from '../image/steps.js';

/** Milliseconds of work between breaks. */
const SLICE = 12;

/** Lets the page handle input and paint. A message, unlike a timer, is not slowed in a hidden tab. */
const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });

/** Does the work a slice at a time, each in a task of its own, until it is done or `signal` stops it. */
export async function inSlices<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result> {
  for (let breakAt = 0; ;) {
    if (performance.now() > breakAt) {
      await nextTask();
      breakAt = performance.now() + SLICE;
    }
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
  }
}
