import { floating, type FloatingOptions } from '@triangle-kit/core';
import type { HostProps } from './host.js';
import { FLOATING } from './option-names.js';
import { patternComponent } from './pattern-component.js';

export interface FloatingTrianglesProps extends FloatingOptions, HostProps {}

/** Translucent triangles that drift over each other. */
export const FloatingTriangles = patternComponent<FloatingTrianglesProps>(
  'FloatingTriangles',
  floating,
  FLOATING,
);
