import { reject } from '../options/reject.js';
import { fields, oneOf, optional, share, toggle, type Rule } from '../options/rules.js';
import type { Declared } from './effect.js';

const side = oneOf(
  'bottom',
  'top',
  'left',
  'right',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
  'center',
  'edges',
);

export type DissolveSide = ReturnType<typeof side>;

export interface DissolveOptions {
  /** The side that is left empty. */
  toward?: DissolveSide;
  /** Where the triangles start to thin out, as a fraction of the distance to the empty side. */
  start?: number;
  /** Where the last triangles are gone, as a fraction of the distance to the empty side. */
  end?: number;
  /** How ragged the edge is, from 0 to 1. */
  scatter?: number;
  /** Whether a triangle fades or shrinks away. */
  style?: 'fade' | 'scale';
}

export type Dissolve = Required<DissolveOptions>;

const givenFields = fields({
  toward: side,
  start: optional(share()),
  end: optional(share()),
  scatter: share(0.4),
  style: oneOf('fade', 'scale'),
});

/** A default gives way to the other end of the range. */
const dissolveOptions: Rule<Dissolve> = (value, option) => {
  const given = givenFields(typeof value === 'object' ? value : { toward: side(value, option) }, option);
  const usualEnd = given.toward === 'center' ? 0.7 : 0.9;
  const { start = Math.min(0.1, given.end ?? 1), end = start < usualEnd ? usualEnd : 1 } = given;
  if (start > end) reject(`${option}.start`, start, `at most \`end\` (${end})`);
  return { ...given, start, end };
};

export const dissolve: Declared<Dissolve> = {
  rule: toggle(dissolveOptions),
  separates: ({ style }) => style === 'scale',
};
