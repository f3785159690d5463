export interface Reporter {
  /** Passes an error on, unless one with the same message has been passed on since the last `reset`. */
  report(error: unknown): void;
  reset(): void;
}

/** Bounds the memory of a callback that throws a new message on every frame. */
const MAX_REMEMBERED = 100;

/** Reports each error once, to the handler that `getHandler` gives at that moment, or else to the console. */
export function createReporter(getHandler?: () => ((error: Error) => void) | undefined): Reporter {
  const messages = new Set<string>();
  return {
    report(error) {
      if (messages.has(String(error))) return;
      if (messages.size > MAX_REMEMBERED) messages.clear();
      messages.add(String(error));
      const handler = getHandler?.();
      (typeof handler === 'function' ? handler : console.error)(error as Error);
    },
    reset: () => messages.clear(),
  };
}
