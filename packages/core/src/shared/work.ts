/** A long computation that yields often, so that its caller can spread it over several tasks. */
export type Work<Result = void> = Generator<void, Result>;

/** Does all the work at once. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
