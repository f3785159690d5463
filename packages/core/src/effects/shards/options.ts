import { fields, number, oneOf, optional, toggle } from '../../options/rules.js';
import type { Declared } from '../effect.js';

export interface AssembleOptions {
  /** Seconds from the first shard to the finished picture. Under `loop`, it is at most a third of the loop. */
  duration?: number;
  /** The side that the shards come from. The picture grows toward that side, or with 'around' from its center. */
  from?: 'around' | 'left' | 'right' | 'top' | 'bottom';
  /** Replaces the clock: 0 is nothing, and 1 the finished picture. A value outside that range counts as the nearer end. */
  progress?: number;
}

const assembleOptions = fields({
  duration: number(1.8, 0),
  from: oneOf('around', 'left', 'right', 'top', 'bottom'),
  progress: optional(number()),
});

export type Assemble = ReturnType<typeof assembleOptions>;

export const assemble: Declared<Assemble> = {
  rule: toggle(assembleOptions),
  phase: 'picture',
  separates: () => true,
};
