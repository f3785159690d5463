/** Work that yields often, so that a caller can let the page breathe in between. */
export type Steps<Result = void> = Generator<void, Result>;

/** Pixel rows to go through between two yields. */
export const ROWS_PER_STEP = 16;

/** Does all the work at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
