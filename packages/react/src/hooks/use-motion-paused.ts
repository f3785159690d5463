import { isPaused, PAUSED, restorePause, setPaused, STORAGE_EVENTS } from '@triangle-kit/core/internal';
import { useSyncExternalStore } from 'react';
import { attempt } from '../attempt.js';

function subscribe(onChange: () => void): () => void {
  const restore = () => restorePause(document);
  const observer = attempt(() => new MutationObserver(onChange), console.error);
  restore();
  observer?.observe(document.documentElement, { attributeFilter: [PAUSED] });
  for (const type of STORAGE_EVENTS) addEventListener(type, restore);
  return () => {
    observer?.disconnect();
    for (const type of STORAGE_EVENTS) removeEventListener(type, restore);
  };
}

const read = () => isPaused(document.documentElement);
const write = (paused: boolean) => setPaused(document, paused);

/**
 * Reads and sets the page's pause switch, which stops every picture and `useCanvas`. The choice is remembered
 * across reloads and shared between tabs. On the server and during hydration, `paused` is false.
 */
export function useMotionPaused(): [paused: boolean, setPaused: (paused: boolean) => void] {
  return [useSyncExternalStore(subscribe, read, () => false), write];
}
