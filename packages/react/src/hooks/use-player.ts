import { useEffect, useInsertionEffect, useRef, useState, type RefObject } from 'react';
import type { BindingProps, bindPlayer, PlayerBinding } from '../components/player-binding.js';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';
import { useHydrated } from './use-hydrated.js';

/** What a layer shows until its picture has come in: the server's placeholder, or a plain color while the code loads. */
type Placeholder = 'server' | 'backdrop' | undefined;

/** Keeps a player in `layer` in step with each render, once there is a `bind`. Returns what to show there meanwhile. */
export function usePlayer(
  layer: RefObject<HTMLElement | null>,
  bind: typeof bindPlayer | undefined,
  props: Omit<BindingProps, 'isLate' | 'removePlaceholder'>,
): Placeholder {
  const hydrated = useHydrated();
  const [isLate] = useState(!bind);
  const [placeholder, setPlaceholder] = useState<Placeholder>(
    hydrated ? (isLate ? 'backdrop' : undefined) : 'server',
  );
  const binding = useRef<PlayerBinding>(undefined);

  useBrowserLayoutEffect(() => {
    if (layer.current) binding.current ??= bind?.(layer.current);
    const removePlaceholder = placeholder && (() => setPlaceholder(undefined));
    binding.current?.update({ ...props, isLate, removePlaceholder });
  });

  // Suspense and Activity clean up layout effects when they only hide. The player then stays, and rests.
  useBrowserLayoutEffect(() => () => binding.current?.detach(), []);
  useInsertionEffect(() => () => binding.current?.destroy(), []);
  // Before 19.2, React skips that cleanup for a component that goes while it is hidden.
  useEffect(() => {
    const element = layer.current;
    return () => {
      if (!element?.isConnected) binding.current?.destroy();
    };
  }, [layer]);

  return placeholder;
}
