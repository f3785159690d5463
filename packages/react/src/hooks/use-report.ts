import { useMemo, useState } from 'react';
import { useLatest } from './use-latest.js';

export interface Reporter {
  /** Sends an error to `onError`, or else the console, unless it has been sent before. */
  report(error: unknown): void;
  /** Lets errors be reported again. */
  reset(): void;
}

export function useReport(onError?: (error: Error) => void): Reporter {
  const handler = useLatest(onError);
  const [reported] = useState(() => new Set<string>());
  return useMemo(
    () => ({
      report(error) {
        if (reported.has(String(error))) return;
        reported.add(String(error));
        (typeof handler.current === 'function' ? handler.current : console.error)(error as Error);
      },
      reset() {
        reported.clear();
      },
    }),
    [handler, reported],
  );
}
