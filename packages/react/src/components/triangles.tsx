import type { Pattern } from '@triangle-kit/core';
import { forwardRef } from 'react';
import { bindAtOnce } from './bind-at-once.js';
import { Host, type HostProps } from './host.js';

export interface TrianglesProps extends HostProps {
  /** Any pattern: one of the kit's, or your own. It is compared by value. */
  pattern: Pattern;
}

/** Draws any pattern: behind its children, or as a 16:9 block. */
export const Triangles = forwardRef<HTMLDivElement, TrianglesProps>(function Triangles(
  { pattern, ...props },
  ref,
) {
  return <Host {...props} source={pattern} bind={bindAtOnce} ref={ref} />;
});
