import { useMemo, useRef } from 'react';
import { useLatest } from './use-latest.js';

export interface Reporter {
  /** Sends an error to `onError`, or else the console, unless it is the one sent last. */
  report(error: unknown): void;
  /** Lets the last error be reported again. */
  reset(): void;
}

export function useReport(onError?: (error: Error) => void): Reporter {
  const handler = useLatest(onError);
  const last = useRef('');
  return useMemo(
    () => ({
      report(error) {
        if (last.current === String(error)) return;
        last.current = String(error);
        (typeof handler.current === 'function' ? handler.current : console.error)(error as Error);
      },
      reset() {
        last.current = '';
      },
    }),
    [handler],
  );
}
