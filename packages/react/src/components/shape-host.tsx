import type { fromShape, loadShape, Shape, ShapeOptions } from '@triangle-kit/core';
import { forwardRef, useImperativeHandle, useRef, useState, type CSSProperties } from 'react';
import { useCameNear } from '../hooks/use-came-near.js';
import { useFailure } from '../hooks/use-failure.js';
import { useShape } from '../hooks/use-shape.js';
import { Host, type HostProps } from './host.js';
import { isImportedImage, LAZY_MARGIN, type ImportedImage } from './imported-image.js';
import { SHAPE } from './option-names.js';
import { PlainShape } from './plain-shape.js';
import type { bindPlayer } from './player-binding.js';
import { splitProps } from './split-props.js';

export interface TriangleShapeProps extends ShapeOptions, Omit<HostProps, 'children'> {
  /**
   * A URL, Blob or File, an imported image as Next.js and Astro give it, or a saved `Shape`.
   * A URL on another origin must allow CORS.
   */
  src: string | Blob | ImportedImage | Shape;
  /** What the logo says or shows, for those who cannot see it; empty if it is decoration. */
  alt: string;
  /** As for an `img`: 'lazy' fetches and traces the logo only once it is near the window. */
  loading?: 'eager' | 'lazy';
  /** Lifts the deepest shadows for a dark page, or deepens the palest highlights for a light one. If unset, it follows the element's text color. */
  scheme?: ShapeOptions['scheme'];
}

export interface ShapeCode {
  bindPlayer: typeof bindPlayer;
  fromShape: typeof fromShape;
  loadShape: typeof loadShape;
}

interface ShapeHostProps extends TriangleShapeProps {
  /** Nothing while it loads. */
  code: ShapeCode | undefined;
}

/** A `Host` that shows the plain image until its facets are ready, and again if they cannot be made. */
export const ShapeHost = /* @__PURE__ */ forwardRef<HTMLDivElement, ShapeHostProps>(function ShapeHost(
  { code, src, alt, loading, onReady, ...props },
  ref,
) {
  const file = isImportedImage(src) ? src.src : src;
  const host = useRef<HTMLDivElement>(null);
  useImperativeHandle(ref, () => host.current as HTMLDivElement, []);
  const near = useCameNear(host, file, loading === 'lazy' && LAZY_MARGIN);
  const { ready, error } = useShape(file, props, near ? code?.loadShape : undefined);
  const [isDrawn, setDrawn] = useState(false);
  const [hasFailed, onError] = useFailure(props.onError);
  const create =
    code &&
    ready &&
    ((options: ShapeOptions) =>
      code.fromShape(ready.shape, { ...options, ...ready.options, scheme: options.scheme ?? 'auto' }));
  const { source, ...hostProps } = splitProps(props, create, SHAPE);

  // As for an `img`, a height alone gives the width.
  const hugs = props.height !== undefined && props.width === undefined;
  const isCut = isDrawn && !error;
  // A logo that is to assemble must not be seen beforehand, unless no script will run or something has failed.
  const waits = !!props.assemble && !isDrawn && !hasFailed;
  const plain = (style: CSSProperties | undefined, own: CSSProperties) => (
    <PlainShape
      {...{ src, alt, loading }}
      style={
        style && { ...style, height: '100%', objectFit: 'contain', ...(hugs && { width: 'auto' }), ...own }
      }
    />
  );
  return (
    <Host
      {...(alt && { role: 'img', 'aria-label': alt })}
      {...hostProps}
      style={
        hugs && !/fixed|absolute/.test(`${props.position}`)
          ? { width: 'fit-content', ...props.style }
          : props.style
      }
      source={error ?? source}
      isPending={ready?.src !== file}
      isHidden={!!error}
      standIn={(style) => (
        <>
          {plain(style, isCut || waits ? { opacity: 0, transition: 'opacity .3s' } : {})}
          {waits && <noscript>{plain(style, { position: 'absolute', inset: 0 })}</noscript>}
        </>
      )}
      onReady={() => {
        setDrawn(true);
        onReady?.();
      }}
      onError={onError}
      ref={host}
      bind={code?.bindPlayer}
    />
  );
});
