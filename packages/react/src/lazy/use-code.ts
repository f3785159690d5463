import type { PlayerOptions } from '@triangle-kit/core';
import { featuresUsedBy, imported, loadFeature, whenIdle } from '@triangle-kit/core/internal';
import { useEffect, useImperativeHandle, useRef, useState, type Ref, type RefObject } from 'react';
import type { bindPlayer } from '../components/player-binding.js';
import { useCameNear } from '../hooks/use-came-near.js';
import { useLatest } from '../hooks/use-latest.js';

/** How far out of the window an element counts as near. */
const MARGIN = '50%';
/** The most milliseconds to wait for the page to be idle. */
const TIMEOUT = 2000;

type Code<Module> = Module & { bindPlayer: typeof bindPlayer };

/** What each `load` has given, so that later components start with it. */
const arrived = new Map<unknown, unknown>();

/** Loads a pattern, the player and the features that the props use, all side by side. */
async function loadAll<Module>(load: () => Promise<Module>, props: object): Promise<Code<Module>> {
  const modules = Promise.all([imported(load()), imported(import('../components/player-binding.js'))]);
  // The player waits for these, and reports any that fails.
  for (const name of featuresUsedBy(props)) void loadFeature(name);
  const [module, player] = await modules;
  return { ...module, ...player };
}

/**
 * Loads code once an element is near the view and the page is idle. Returns the code, or nothing until then,
 * and the ref for the element, which also fills `ref`. With `lazy` and Suspense in its place, a change of a prop
 * or a context would drop the server's HTML.
 */
export function useCode<Module, Element extends HTMLElement>(
  load: () => Promise<Module>,
  props: Pick<PlayerOptions, 'onError'>,
  ref: Ref<Element>,
): [Code<Module> | undefined, RefObject<Element | null>] {
  const element = useRef<Element>(null);
  useImperativeHandle(ref, () => element.current as Element, []);
  const [code, setCode] = useState(arrived.get(load) as Code<Module> | undefined);
  const isWanted = useCameNear(element, load, !code && MARGIN) && !code;
  const latest = useLatest(props);

  useEffect(() => {
    if (!isWanted) return undefined;
    let isMounted = true;
    const cancel = whenIdle(window, TIMEOUT, async () => {
      try {
        const loaded = await loadAll(load, latest.current);
        arrived.set(load, loaded);
        if (isMounted) setCode(loaded);
      } catch (cause) {
        if (!isMounted) return;
        element.current?.setAttribute('data-triangles-state', 'error');
        const { onError } = latest.current;
        (typeof onError === 'function' ? onError : console.error)(
          new Error('triangle-kit: the code for a lazy component did not load.', { cause }),
        );
      }
    });
    return () => {
      isMounted = false;
      cancel();
    };
  }, [isWanted, load, latest]);

  return [code, element];
}
