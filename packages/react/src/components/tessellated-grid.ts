import { tessellation, type TessellationOptions } from '@triangle-kit/core';
import type { HostProps } from './host.js';
import { TESSELLATION } from './option-names.js';
import { patternComponent } from './pattern-component.js';

export interface TessellatedGridProps extends TessellationOptions, HostProps {}

/** A field of equilateral triangles that pulse. */
export const TessellatedGrid = patternComponent<TessellatedGridProps>(
  'TessellatedGrid',
  tessellation,
  TESSELLATION,
);
