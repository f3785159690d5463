import { requireFeature } from '../../features/require-feature.js';
import type { Effect, EffectInUse } from '../effect.js';
import { avoidRule, type Avoid } from './options.js';

export const avoid: Effect<Avoid> = {
  rule: avoidRule,
  phase: 'last',
  separates: ({ style, fades }) => style === 'clear' && !fades,
  setUp(options, context) {
    const { avoid } = requireFeature(context.features, 'avoid');
    const watch = context.watchText?.(options.elements);
    return avoid(options, context, watch && (() => watch.text));
  },
};

/** Makes 'clear' fade the triangles instead of shrinking them, for a pattern whose triangles form lines or hide each other. */
export const withFadingAvoid = (effects: EffectInUse[]): EffectInUse[] =>
  effects.map((inUse) =>
    inUse.name === 'avoid' ? { ...inUse, own: { ...(inUse.own as Avoid), fades: true } } : inUse,
  );
