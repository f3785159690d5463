import { useSyncExternalStore } from 'react';

const subscribe = () => () => {};

/** False on the server and while hydrating; true from the first render of anything rendered on the client. */
export const useHydrated = (): boolean =>
  useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
