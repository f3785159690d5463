import { fields, flag, length, number, oneOf, optional, toggle, type Length } from '../options/rules.js';
import type { Declared } from './effect.js';

export interface RevealOptions {
  /** The circle's center, from the left. */
  x?: Length;
  /** The circle's center, from the top. */
  y?: Length;
  /** The circle's radius. From the center, 100% covers the view. */
  radius?: Length;
  /** The width of the soft edge inside the radius. 0 is a hard edge. */
  feather?: Length;
  /** Hides the circle and shows the rest. */
  invert?: boolean;
  /** Moves the circle to the pointer while the pointer is over the picture. */
  follow?: 'pointer';
  /** Whether a triangle fades in or grows from its centroid. */
  style?: 'fade' | 'scale';
  /** The seconds that a triangle takes to appear or disappear. */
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
