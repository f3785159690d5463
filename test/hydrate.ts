import { act } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { onTestFinished, vi } from 'vitest';

/** What a layer shows in place of its picture. The player's own box, beside it, is hidden from screen readers. */
export const placeholderIn = (container) =>
  container.querySelector('[data-triangle-layer] > :not([aria-hidden])');

export async function hydrate(container, element) {
  const root = await act(() => hydrateRoot(container, element, { onRecoverableError: console.error }));
  onTestFinished(() => act(() => root.unmount()));
  return root;
}

/** Waits until the picture has taken over, and skips to the end of its fade. */
export const entered = (container) =>
  vi.waitUntil(
    () => {
      for (const animation of container.getAnimations({ subtree: true })) animation.finish();
      return !placeholderIn(container);
    },
    { timeout: 20_000, interval: 10 },
  );
