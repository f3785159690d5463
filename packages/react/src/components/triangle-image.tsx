import { fromImage, type ImageOptions } from '@triangle-kit/core';
import { forwardRef, type CSSProperties } from 'react';
import { useImage } from '../hooks/use-image.js';
import { Host, type HostProps } from './host.js';
import { aspectRatioOf, isImportedImage, type ImportedImage } from './imported-image.js';
import { rendersNothing } from './renders-nothing.js';
import { splitProps } from './split-props.js';

export interface TriangleImageProps extends ImageOptions, HostProps {
  /**
   * A URL, Blob or File, or an imported image as Next.js and Astro give it, `{ src, width, height }`,
   * whose size holds its place while it loads. A URL on another origin must allow CORS.
   */
  src: string | Blob | ImportedImage;
  /** What the picture shows, for those who cannot see it; empty if it is decoration. */
  alt: string;
}

/** A pattern of one clear pixel, made on first use. */
let blank: ReturnType<typeof fromImage> | undefined;

function blankPattern(): ReturnType<typeof fromImage> {
  blank ??= fromImage({ width: 1, height: 1, data: new Uint8Array(4) });
  return blank;
}

const LABEL: CSSProperties = { position: 'absolute', inset: 0, pointerEvents: 'none' };

/** A picture as low-poly art. It keeps showing the last picture until the next is ready. */
export const TriangleImage = forwardRef<HTMLDivElement, TriangleImageProps>(function TriangleImage(
  { src, alt, children, ...props },
  ref,
) {
  const imported = isImportedImage(src);
  const { ready, error } = useImage(imported ? src.src : src, props);
  // Until there is an image, a blank one lets the other options be checked.
  const { image = blankPattern().options.image, options: traced } = ready ?? {};
  const create = (options: ImageOptions) => fromImage(image, { ...options, ...traced });
  const { source, ...hostProps } = splitProps(props, create, blankPattern());
  const label = alt ? { role: 'img', 'aria-label': alt } : undefined;
  const empty = rendersNothing(children);

  // Screen readers skip whatever is inside an image, so with children the role goes beside them.
  return (
    <Host
      {...(empty && label)}
      {...hostProps}
      source={error ?? (ready || source instanceof Error ? source : null)}
      aspectRatio={(imported ? aspectRatioOf(src) : undefined) ?? ready?.image.aspectRatio}
      ref={ref}
    >
      {empty ? (
        children
      ) : (
        <>
          {label && <span {...label} style={LABEL} />}
          {children}
        </>
      )}
    </Host>
  );
});
