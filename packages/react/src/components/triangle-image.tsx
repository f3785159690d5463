import { fromImage, loadImage } from '@triangle-kit/core';
import { forwardRef } from 'react';
import { bindAtOnce } from './bind-at-once.js';
import { ImageHost, type TriangleImageProps } from './image-host.js';

export type { TriangleImageProps };

const code = { bindPlayer: bindAtOnce, fromImage, loadImage };

/** A picture as low-poly art. It keeps showing the last picture until the next is ready. */
export const TriangleImage = forwardRef<HTMLDivElement, TriangleImageProps>(
  function TriangleImage(props, ref) {
    return <ImageHost {...props} code={code} ref={ref} />;
  },
);
