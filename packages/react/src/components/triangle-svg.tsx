import { render, toCssGradient, toSvg, type Pattern } from '@triangle-kit/core';
import type { ReactElement, SVGAttributes } from 'react';

export interface TriangleSvgProps extends Omit<
  SVGAttributes<SVGSVGElement>,
  'onError' | 'children' | 'dangerouslySetInnerHTML'
> {
  /** Any pattern: one of the kit's, or your own. */
  pattern: Pattern;
  /** The width to draw at, in pixels. */
  width: number;
  /** The height to draw at, in pixels. */
  height: number;
  /** The moment to draw, in seconds. */
  time?: number;
  /** Gets an error in place of `console.error`. The element stays, empty. */
  onError?: (error: Error) => void;
}

function draw({ pattern, width, height, time, onError = console.error }: TriangleSvgProps): {
  shapes?: string;
  gradient?: string;
} {
  try {
    const svg = toSvg(render(pattern, { width, height, time, element: null }));
    return { shapes: svg.slice(svg.indexOf('>') + 1, svg.lastIndexOf('<')) };
  } catch (error) {
    try {
      // This works only if the trouble was a color that needs the page, which CSS can still show.
      if ((error as { option?: string }).option !== 'time')
        return { gradient: toCssGradient(pattern, { width, height }) };
    } catch {
      // The first error is the one to report.
    }
    onError(error as Error);
    return {};
  }
}

/** A pattern as inline SVG, with no hooks and no client JavaScript. Colors such as `var(--brand)` give a plain gradient. */
export function TriangleSvg(props: TriangleSvgProps): ReactElement {
  const { pattern: _pattern, time: _time, onError: _onError, style, ...svgProps } = props;
  const { shapes = '', gradient } = draw(props);
  const labelled = props['aria-label'] ?? props['aria-labelledby'];
  return (
    <svg
      viewBox={`0 0 ${props.width} ${props.height}`}
      preserveAspectRatio="xMidYMid slice"
      {...(labelled ? { role: 'img' } : { 'aria-hidden': true })}
      {...svgProps}
      style={gradient ? { backgroundImage: gradient, ...style } : style}
      dangerouslySetInnerHTML={{ __html: shapes }}
      suppressHydrationWarning
    />
  );
}
