import type { Shape } from '@triangle-kit/core';
import { useEffect, useState, type CSSProperties, type ReactElement } from 'react';
import { isImportedImage, type ImportedImage } from './imported-image.js';

interface PlainShapeProps {
  src: string | Blob | ImportedImage | Shape;
  alt: string;
  loading: 'eager' | 'lazy' | undefined;
  style: CSSProperties | undefined;
}

const isFile = (src: unknown): src is Blob => 'arrayBuffer' in Object(src);

function useObjectUrl(file: Blob | undefined): string | undefined {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    if (!file || !URL.createObjectURL) return undefined;
    const created = URL.createObjectURL(file);
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the URL is a resource that this effect owns
    setUrl(created);
    return () => URL.revokeObjectURL(created);
  }, [file]);
  return file && url;
}

/** The shape has not been checked yet, and loading it will report what is wrong. */
function flatShape({ width, height, regions }: Shape, style: CSSProperties | undefined): ReactElement | null {
  try {
    return (
      <svg aria-hidden viewBox={`0 0 ${+width || 1} ${+height || 1}`} style={style}>
        {regions.map(({ outlines, colors }, i) => (
          <path
            key={i}
            d={outlines.map((outline) => `M${outline.map(Number).join(' ')}z`).join('')}
            fill={/^#\w+$/.exec(colors[colors.length >> 1])?.[0]}
            fillRule="evenodd"
          />
        ))}
      </svg>
    );
  } catch {
    return null;
  }
}

/** The source with no facets. The host has the label, so screen readers skip this. */
export function PlainShape({ src, alt, loading, style }: PlainShapeProps): ReactElement | null {
  const fileUrl = useObjectUrl(isFile(src) ? src : undefined);
  const image = isImportedImage(src) ? { src: src.src, width: src.width, height: src.height } : undefined;
  if (!image && typeof src !== 'string' && !isFile(src)) return src ? flatShape(src as Shape, style) : null;
  const url = typeof src === 'string' ? src || undefined : fileUrl;
  return <img aria-hidden src={url} {...image} alt={alt} loading={loading} draggable={false} style={style} />;
}
