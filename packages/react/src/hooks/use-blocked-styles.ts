import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';

/**
 * A Content-Security-Policy may block the `style` attributes in the server's HTML, and hydration does not set them
 * again. Styles that a script sets are allowed, so for such an element this is true for one render: leave the styles
 * out then, and React sets them in the next. `element` must be rendered with some style.
 */
export function useBlockedStyles(element: RefObject<HTMLElement | null>): boolean {
  const [phase, setPhase] = useState<'hydrated' | 'removed' | 'restored'>('hydrated');
  useBrowserLayoutEffect(() => {
    if (phase === 'removed') setPhase('restored');
    else if (phase === 'hydrated' && element.current?.style.length === 0) setPhase('removed');
  }, [element, phase]);
  return phase === 'removed';
}
