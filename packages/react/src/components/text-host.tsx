import type { PlayerOptions, ShapeOptions } from '@triangle-kit/core';
import type { Status } from '@triangle-kit/core/internal';
import { forwardRef, useRef, useState, type HTMLAttributes } from 'react';
import { useHydrated } from '../hooks/use-hydrated.js';
import type { LayoutProps } from './host.js';
import { EVERY_PATTERN, PLAYER, SHAPE } from './option-names.js';
import { takeProps } from './take-props.js';
import { TextFacets, type TextCode } from './text-facets.js';

export interface TriangleTextProps
  extends
    ShapeOptions,
    PlayerOptions,
    Pick<LayoutProps, 'playerRef'>,
    Omit<HTMLAttributes<HTMLSpanElement>, 'onError' | 'color' | 'dangerouslySetInnerHTML'> {
  /** By default, every facet keeps a ratio of 3 against the page's color behind the text. `false` turns that off. */
  contrast?: ShapeOptions['contrast'];
}

interface TextHostProps extends TriangleTextProps {
  /** Nothing while it loads. */
  code: TextCode | undefined;
}

/** Real text in a span, and once the code is there, facets over it. */
export const TextHost = /* @__PURE__ */ forwardRef<HTMLSpanElement, TextHostProps>(function TextHost(
  { code, playerRef, children, style, ...props },
  ref,
) {
  const [options, rest] = takeProps<ShapeOptions, object>(props, `${EVERY_PATTERN} ${SHAPE}`);
  const [playerOptions, spanProps] = takeProps<PlayerOptions, object>(rest, PLAYER);
  const text = useRef<HTMLSpanElement>(null);
  const [status, setStatus] = useState<Status>('loading');
  const liveCode = useHydrated() ? code : undefined;
  return (
    <span
      {...spanProps}
      data-triangles-state={status}
      style={liveCode ? { position: 'relative', ...style } : style}
      ref={ref}
    >
      <span ref={text}>{children}</span>
      {liveCode && (
        <TextFacets code={liveCode} {...{ text, options, playerOptions, playerRef }} onStatus={setStatus} />
      )}
    </span>
  );
});
