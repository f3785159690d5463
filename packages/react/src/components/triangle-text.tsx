import { fromShape, loadShape } from '@triangle-kit/core';
import { glideBox, watchLettering } from '@triangle-kit/core/internal';
import { forwardRef } from 'react';
import { bindAtOnce } from './bind-at-once.js';
import { TextHost, type TriangleTextProps } from './text-host.js';

export type { TriangleTextProps };

const code = { bindPlayer: bindAtOnce, fromShape, loadShape, watchLettering, glideBox };

/** Inline text, cut into facets where it stands. It stays real text, and is shown plainly where facets cannot match it. */
export const TriangleText = forwardRef<HTMLSpanElement, TriangleTextProps>(function TriangleText(props, ref) {
  return <TextHost {...props} code={code} ref={ref} />;
});
