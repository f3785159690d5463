import type { ReactElement } from 'react';

// One object for good, because React writes the markup again whenever it gets another.
const NO_MARKUP = { __html: '' };

/**
 * Takes the place of placeholder.tsx in browser bundles. A browser only ever hydrates the first
 * paint, and React leaves the server's style and markup in an element like this one as they are.
 */
export const Placeholder = (): ReactElement => (
  <div dangerouslySetInnerHTML={NO_MARKUP} suppressHydrationWarning />
);
