import { forwardRef } from 'react';
import { bindAtOnce } from './bind-at-once.js';
import { imagePattern, prepareImage } from './image-code.js';
import { ImageHost, type TriangleImageProps } from './image-host.js';

export type { TriangleImageProps };

const code = { bindPlayer: bindAtOnce, imagePattern, prepareImage };

/**
 * A photograph or illustration as low-poly art. After `src` changes, the previous image stays until the new one is
 * ready.
 */
export const TriangleImage = forwardRef<HTMLDivElement, TriangleImageProps>(
  function TriangleImage(props, ref) {
    return <ImageHost {...props} code={code} ref={ref} />;
  },
);
