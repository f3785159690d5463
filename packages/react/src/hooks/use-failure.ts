import { useState } from 'react';

type OnError = (error: Error) => void;

/** Returns whether an error has been reported, and the handler to report errors to in place of `onError`. */
export function useFailure(onError: OnError | undefined): [boolean, OnError] {
  const [hasFailed, setFailed] = useState(false);
  function report(error: Error): void {
    setFailed(true);
    (typeof onError === 'function' ? onError : console.error)(error);
  }
  return [hasFailed, report];
}
