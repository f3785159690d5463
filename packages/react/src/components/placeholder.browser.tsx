import type { ReactElement } from 'react';

// A constant, because React rewrites the markup whenever it gets a new object.
const NO_MARKUP = { __html: '' };

/**
 * Replaces placeholder.tsx in browser bundles. A browser only hydrates the placeholder, and React leaves the
 * server's style and markup unchanged in an element like this one.
 */
export const Placeholder = (): ReactElement => (
  <div dangerouslySetInnerHTML={NO_MARKUP} suppressHydrationWarning />
);
