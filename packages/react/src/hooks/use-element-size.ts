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
    let watched: Document | undefined;
    let observers: ResizeObserver[] = [];
    const stop = () => observers.forEach((observer) => observer.disconnect());

    /** An observer runs on its own window's frames, and a portal's node can be moved to another window. */
    function watch(): void {
      stop();
      watched = element.ownerDocument;
      const Observer = watched.defaultView?.ResizeObserver;
      if (!Observer) return;
      // No observer watches the padding box, but it changes with one of the boxes on either side of it.
      observers = (['content-box', 'border-box'] as const).map((box) => {
        const observer = new Observer(measure);
        observer.observe(element, { box });
        return observer;
      });
    }

    function measure(): void {
      const { clientWidth: width, clientHeight: height } = element;
      setSize((last) => (last.width === width && last.height === height ? last : { width, height }));
      if (watched !== element.ownerDocument) watch();
    }

    measure();
    return stop;
  });

  return [ref, size];
}
