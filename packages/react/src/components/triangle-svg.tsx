import { render, toCssGradient, toCssLayers, toSvg, type Pattern } from '@triangle-kit/core';
import type { CSSProperties, ReactElement, Ref, RefCallback, SVGAttributes } from 'react';
import { svgShapes } from './svg-shapes.js';

export interface TriangleSvgProps extends Omit<
  SVGAttributes<SVGSVGElement>,
  'onError' | 'children' | 'dangerouslySetInnerHTML'
> {
  /** Any pattern: one of the kit's, or your own. A `seed` of `null` gives the default picture. */
  pattern: Pattern;
  /** The width to draw at, in pixels. */
  width: number;
  /** The height to draw at, in pixels. */
  height: number;
  /** The moment to draw, in seconds. */
  time?: number;
  /** Called with an error, instead of `console.error`. The element is then rendered empty. */
  onError?: (error: Error) => void;
}

interface Drawing {
  shapes?: ReactElement[];
  gradient?: CSSProperties;
  error?: Error;
}

/** One element cannot show a layer for each theme, and so with those it ignores `scheme`. */
function gradientOf(pattern: Pattern, size: { width: number; height: number }): CSSProperties {
  const layers = toCssLayers(pattern, size);
  return layers.length > 1 ? { backgroundImage: toCssGradient(pattern, size) } : layers[0];
}

function draw({ pattern: given, width, height, time }: TriangleSvgProps): Drawing {
  // With no hooks there is nowhere to keep a random seed, so each render would draw another picture.
  const pattern =
    given?.options?.seed === null ? { ...given, options: { ...given.options, seed: undefined } } : given;
  try {
    return { shapes: svgShapes(toSvg(render(pattern, { width, height, time, element: null }))) };
  } catch (error) {
    try {
      // This works only if the trouble was a color that needs the page, which CSS can still show.
      if ((error as { option?: string }).option !== 'time')
        return { gradient: gradientOf(pattern, { width, height }) };
    } catch {
      // The first error is the one to report.
    }
    return { error: error as Error };
  }
}

/** The elements whose error has been reported. Each is keyed by its error, so another error has a new one. */
const reported = new WeakSet<Element>();

/**
 * Reports an error, or gives the ref that will. In a browser `onError` may set state, so it must wait until the render
 * is over and be called only once. A server attaches no refs.
 */
function report(
  error: Error,
  { onError, ref }: TriangleSvgProps & { ref?: Ref<SVGSVGElement> },
): { ref?: RefCallback<SVGSVGElement> } {
  const handler = typeof onError === 'function' ? onError : console.error;
  if (typeof document === 'undefined') {
    handler(error);
    return {};
  }
  return {
    ref(svg) {
      if (svg && !reported.has(svg)) {
        reported.add(svg);
        handler(error);
      }
      if (typeof ref === 'function') return ref(svg);
      if (ref) ref.current = svg;
    },
  };
}

const toSide = (length: number): number => (length > 0 && length < Infinity ? length : 0);

/**
 * A pattern as inline SVG. It has no hooks, so it works in satori, and in a server component sends no script.
 * Colors such as `var(--brand)` give a plain gradient.
 */
export function TriangleSvg(props: TriangleSvgProps): ReactElement {
  const { pattern: _pattern, time: _time, onError: _onError, style, ...svgProps } = props;
  const { shapes, gradient, error } = draw(props);
  const [width, height] = [props.width, props.height].map(toSide);
  const labelled = props['aria-label'] ?? props['aria-labelledby'];
  return (
    <svg
      key={error && String(error)}
      viewBox={`0 0 ${width} ${height}`}
      preserveAspectRatio="xMidYMid slice"
      {...(labelled ? { role: 'img' } : { 'aria-hidden': true })}
      {...svgProps}
      {...(error && report(error, props))}
      width={width}
      height={height}
      style={gradient ? { ...gradient, ...style } : style}
      suppressHydrationWarning
    >
      {shapes}
    </svg>
  );
}
