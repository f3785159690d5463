/**
 * A value that turns each effect on, so that it moves if it can. The shared tests run on this list,
 * and `shared-lists.test.ts` holds it equal to the kit's.
 */
export const EFFECT_SAMPLES = {
  drift: { amount: 1, speed: 1.3 },
  pointer: { mode: 'repel' },
  light: true,
  shimmer: { amount: 0.6, speed: 0.8 },
  opacity: 0.9,
  gap: 2,
  halftone: { min: 0.4 },
  dissolve: { toward: 'top-left', start: 0.3, style: 'scale' },
  reveal: { radius: '70%', feather: 200, style: 'scale' },
  assemble: { from: 'left', progress: 0.8 },
  effect({ colors }) {
    for (let i = 2; i < colors.length; i += 4) colors[i] *= 0.8;
  },
  contrast: { against: '#fff', ratio: 7 },
  sheen: { edges: 1 },
  avoid: { ratio: 18, areas: [{ x: '55%', y: '60%', width: '20%', height: 20, color: '#fff' }] },
};

/** `contrast` judges what shows between and through triangles too, so the samples need this behind them. */
export const BACKDROP = { background: '#102' };

export const EVERY_EFFECT = { ...BACKDROP, ...EFFECT_SAMPLES };
