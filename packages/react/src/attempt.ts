/** Runs `work`, and passes an exception to `onError`, if there is one. Thrown from an effect, it would unmount the app. */
export function attempt<Result>(work: () => Result, onError?: (error: unknown) => void): Result | undefined {
  try {
    return work();
  } catch (error) {
    onError?.(error);
    return undefined;
  }
}
