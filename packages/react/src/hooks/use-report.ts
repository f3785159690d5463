import { createReporter } from '@triangle-kit/core/internal';
import { useMemo } from 'react';
import { useLatest } from './use-latest.js';

/** Sends each error once to the latest `onError`, or else to the console. */
export function useReport(onError?: (error: Error) => void): ReturnType<typeof createReporter> {
  const handler = useLatest(onError);
  return useMemo(() => createReporter(() => handler.current), [handler]);
}
