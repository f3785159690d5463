import { lowPoly } from '@triangle-kit/core';
import { backgroundProps, type TriangleBackgroundProps } from './background-props.js';
import { LOW_POLY } from './option-names.js';
import { patternComponent } from './pattern-component.js';

export type { TriangleBackgroundProps };

/** A low-poly background: behind its children or, with no children and no size, behind the whole page. */
export const TriangleBackground = patternComponent<TriangleBackgroundProps>(
  'TriangleBackground',
  lowPoly,
  LOW_POLY,
  backgroundProps,
);
