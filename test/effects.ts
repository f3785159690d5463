/** Options that turn each effect on, so that it moves if it can. A test holds this list equal to the kit's. */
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
  effect: undefined,
  contrast: undefined,
};
