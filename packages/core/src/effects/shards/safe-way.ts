import type { EffectContext, Tick } from '../effect.js';

/** `Shard.safeWay` under `contrast`, or in a light or dark variant. Each has set a limit on one side only. */
export function safeWayOf({ recolor }: EffectContext, { legibility: { contrast } }: Tick): number {
  if (contrast) return contrast.guard.pole ? 1 : -1;
  if (!recolor?.luminances) return 0;
  return recolor.luminances[0] > 0 ? 1 : -1;
}
