import { MissingPart } from '../options/part.js';
import type { Setting } from './script.js';
import { awaits } from './use-part.js';

export interface Reporter {
  /** Passes an error on to the user, unless it is the same as the last. */
  report(error: unknown): void;
  /** Lets the last error be reported again. */
  reset(): void;
}

export function createReporter({ script, refresh }: Setting): Reporter {
  let last = '';
  return {
    report(error) {
      // A user's pattern that calls one of our stages cannot say ahead which parts that needs.
      if (error instanceof MissingPart && awaits(error.part, refresh)) return;
      if (String(error) === last) return;
      last = String(error);
      (script.settings.onError ?? console.error)(error as Error);
    },
    reset() {
      last = '';
    },
  };
}
