import type { ReactElement } from 'react';

/**
 * Takes the place of first-paint.tsx in browser bundles. A browser only ever hydrates the first
 * paint, and React leaves the server's style and markup in an element like this one as they are.
 */
export const FirstPaint = (): ReactElement => (
  <div dangerouslySetInnerHTML={{ __html: '' }} suppressHydrationWarning />
);
