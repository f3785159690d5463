import type { ImageOptions } from '@triangle-kit/core';
import { forwardRef, useImperativeHandle, useRef, type CSSProperties } from 'react';
import { useImage } from '../hooks/use-image.js';
import { useCameNear } from '../hooks/use-came-near.js';
import { Host, type HostProps } from './host.js';
import type * as imageCode from './image-code.js';
import { aspectRatioOf, isImportedImage, LAZY_MARGIN, type ImportedImage } from './imported-image.js';
import { IMAGE } from './option-names.js';
import { rendersNothing } from './renders-nothing.js';
import { splitProps } from './split-props.js';
import { wrapText } from './wrap-text.js';

export interface TriangleImageProps extends ImageOptions, HostProps {
  /**
   * A URL, Blob or File, or an imported image as Next.js and Astro give it, `{ src, width, height }`, whose size
   * reserves the space while it loads. A URL on another origin must allow CORS.
   */
  src: string | Blob | ImportedImage;
  /** The alternative text for screen readers. Leave it empty for a decorative image. */
  alt: string;
  /** As for an `img`: 'lazy' fetches and traces the picture only once it is near the window. */
  loading?: 'eager' | 'lazy';
}

interface ImageHostProps extends TriangleImageProps {
  /** Nothing while it loads. */
  code: typeof imageCode | undefined;
  backdrop?: object;
}

const LABEL: CSSProperties = { position: 'absolute', inset: 0, pointerEvents: 'none' };

/** A `Host` that loads and traces a picture. */
export const ImageHost = forwardRef<HTMLDivElement, ImageHostProps>(function ImageHost(
  { code, src, alt, loading, children, ...props },
  ref,
) {
  const imported = isImportedImage(src);
  const file = imported ? src.src : src;
  const host = useRef<HTMLDivElement>(null);
  useImperativeHandle(ref, () => host.current as HTMLDivElement, []);
  const near = useCameNear(host, file, loading === 'lazy' && LAZY_MARGIN);
  const { loaded, error, isPending } = useImage(file, props, near ? code?.prepareImage : undefined);
  const create = code && ((options: ImageOptions) => code.imagePattern(loaded, options));
  const { source, ...hostProps } = splitProps(props, create, IMAGE);
  const label = alt ? { role: 'img', 'aria-label': alt } : undefined;
  const empty = rendersNothing(children);

  // Screen readers skip whatever is inside an image, so with children the role goes beside them.
  return (
    <Host
      {...(empty && label)}
      {...hostProps}
      source={error ?? source}
      isPending={isPending}
      aspectRatio={(imported ? aspectRatioOf(src) : undefined) ?? loaded?.image.aspectRatio}
      ref={host}
      bind={code?.bindPlayer}
    >
      {empty ? (
        children
      ) : (
        <>
          {label && <span {...label} style={LABEL} />}
          {wrapText(children)}
        </>
      )}
    </Host>
  );
});
