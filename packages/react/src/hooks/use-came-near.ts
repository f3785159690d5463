import { useEffect, useState, type RefObject } from 'react';
import { attempt } from '../attempt.js';
import { isSimulatedDom } from '../simulated-dom.js';

/** Whether the element has been within `margin` of the window since `subject` last changed. With no margin, always. */
export function useCameNear(
  element: RefObject<Element | null>,
  subject: unknown,
  margin: string | false,
): boolean {
  const [seen, setSeen] = useState<{ subject: unknown }>();
  const near = !margin || (!!seen && Object.is(seen.subject, subject));

  useEffect(() => {
    const target = element.current;
    if (near || !target) return undefined;
    const arrive = () => setSeen({ subject });
    return attempt(
      () => {
        const observer = new (target.ownerDocument.defaultView ?? window).IntersectionObserver(
          (entries) => entries.some(({ isIntersecting }) => isIntersecting) && arrive(),
          // The second margin is for scrollers on the way, such as a carousel.
          { rootMargin: margin, scrollMargin: margin },
        );
        observer.observe(target);
        return () => observer.disconnect();
      },
      // With no observer, loading early is better than never. A user's test loads nothing.
      () => isSimulatedDom() || arrive(),
    );
  }, [element, subject, near, margin]);

  return near;
}
