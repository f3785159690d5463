import { fromShape, loadShape } from '@triangle-kit/core';
import { forwardRef } from 'react';
import { bindAtOnce } from './bind-at-once.js';
import { ShapeHost, type TriangleShapeProps } from './shape-host.js';

export type { TriangleShapeProps };

const code = { bindPlayer: bindAtOnce, fromShape, loadShape };

/** A logo, cut like a gem. It shows the plain image before the script runs, and if anything fails. */
export const TriangleShape = forwardRef<HTMLDivElement, TriangleShapeProps>(
  function TriangleShape(props, ref) {
    return <ShapeHost {...props} code={code} ref={ref} />;
  },
);
