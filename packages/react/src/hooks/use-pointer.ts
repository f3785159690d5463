import { watchPointer, type PointerPosition } from '@triangle-kit/core';
import { useRef, type RefCallback } from 'react';
import { useElementEffect } from './use-element-effect.js';

/** Returns a ref for an element, and a ref that holds the pointer in that element's pixels. It never re-renders. */
export function usePointer(): [RefCallback<Element>, { readonly current: PointerPosition }] {
  const pointer = useRef<PointerPosition>({ x: 0, y: 0, inside: false });

  const ref = useElementEffect((element: Element) => {
    const stop = watchPointer(element, (position) => {
      pointer.current = position;
    });
    return () => {
      stop();
      pointer.current = { ...pointer.current, inside: false };
    };
  });

  return [ref, pointer];
}
