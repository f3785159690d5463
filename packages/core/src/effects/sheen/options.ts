import { fields, share, toggle } from '../../options/rules.js';
import type { Declared } from '../effect.js';

export interface SheenOptions {
  /** The strength of the shadow and highlight across each facet, from 0 to 1. */
  amount?: number;
  /** The brightness of the highlights along edges that face the light, from 0 to 1. */
  edges?: number;
}

export type Sheen = Required<SheenOptions>;

export const sheen: Declared<Sheen> = {
  rule: toggle(fields<Sheen>({ amount: share(0.7), edges: share(0.4) })),
  phase: 'gloss',
};
