import { fields, flag, length, number, oneOf, optional, toggle, type Length } from '../options/rules.js';
import type { Declared } from './effect.js';

export interface RevealOptions {
  /** The circle's center, from the left. */
  x?: Length;
  /** The circle's center, from the top. */
  y?: Length;
  /** The circle's radius. From the center, 100% covers the view. */
  radius?: Length;
  /** A band inside the radius across which triangles come in; 0 is a hard edge. */
  feather?: Length;
  /** Hides the circle and shows the rest. */
  invert?: boolean;
  /** Moves the circle to the pointer while that is over the view. */
  follow?: 'pointer';
  /** Whether a triangle fades in or grows from its centroid. */
  style?: 'fade' | 'scale';
  /** Seconds that a triangle takes to come or go on screen. */
  duration?: number;
}

const revealOptions = fields({
  x: length('50%'),
  y: length('50%'),
  radius: length('35%', 0),
  feather: length(0, 0),
  invert: flag(false),
  follow: optional(oneOf('pointer')),
  style: oneOf('fade', 'scale'),
  duration: number(0.35, 0),
});

export type Reveal = ReturnType<typeof revealOptions>;

export const reveal: Declared<Reveal> = {
  rule: toggle(revealOptions),
  followsPointer: ({ follow }) => !!follow,
  separates: ({ style }) => style === 'scale',
};
