import type { LowPolyOptions } from '@triangle-kit/core';
import type { HostProps } from './host.js';

export interface TriangleBackgroundProps extends LowPolyOptions, HostProps {
  /**
   * Turns on `drift` and `shimmer` with their defaults. It also animates the 'flow' coloring, unless that has its
   * own `speed`.
   */
  animate?: boolean;
}

function withSpeed(coloring: LowPolyOptions['coloring']): LowPolyOptions['coloring'] {
  const given = coloring === 'flow' ? { mode: coloring } : coloring;
  return typeof given === 'object' && given?.mode === 'flow'
    ? { ...given, speed: given.speed ?? 1 }
    : coloring;
}

/** Spells out `animate`, and puts a background with no children and no size behind the whole page. */
export function backgroundProps({ animate, ...props }: TriangleBackgroundProps): LowPolyOptions & HostProps {
  const { children, width, height, style, drift = animate, shimmer = animate } = props;
  const bare = [
    children,
    width,
    height,
    style?.width,
    style?.height,
    style?.minHeight,
    style?.aspectRatio,
  ].every((value) => value === undefined);
  const coloring = animate ? withSpeed(props.coloring) : props.coloring;
  const position = props.position ?? (bare ? 'fixed' : undefined);
  return { ...props, drift, shimmer, coloring, position };
}
