import { useState, type RefCallback } from 'react';
import { useElementEffect } from './use-element-effect.js';

export interface ElementSize {
  width: number;
  height: number;
}

/** Returns a ref, and its element's size inside the border: 0 by 0 on the server and until it is attached. */
export function useElementSize(): [RefCallback<Element>, ElementSize] {
  const [size, setSize] = useState<ElementSize>({ width: 0, height: 0 });

  const ref = useElementEffect((element: Element) => {
    function measure(): void {
      const { clientWidth: width, clientHeight: height } = element;
      setSize((last) => (last.width === width && last.height === height ? last : { width, height }));
    }
    measure();
    const Observer = element.ownerDocument.defaultView?.ResizeObserver;
    // No observer watches the padding box, but it changes with one of the boxes on either side of it.
    const observers = (['content-box', 'border-box'] as const).map((box) => {
      const observer = Observer && new Observer(measure);
      observer?.observe(element, { box });
      return observer;
    });
    return () => observers.forEach((observer) => observer?.disconnect());
  });

  return [ref, size];
}
