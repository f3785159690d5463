import type { TessellationOptions } from '../patterns/tessellation.js';

/** Indigo tiles that pulse along the top of a black page. */
export const carbon: TessellationOptions = {
  seed: 'carbon',
  background: '#08080d',
  color: '#5b4dff',
  size: 56,
  maxAlpha: 0.9,
  hueRange: 18,
  strokeColor: '#ffffff26',
  strokeWidth: 0.7,
  frequency: [0.2, 0.7],
  dissolve: { toward: 'bottom', start: 0, end: 0.5, scatter: 0.2 },
};

/** Pale green tiles that pulse around a white middle. */
export const mint: TessellationOptions = {
  seed: 'mint',
  background: '#fafffd',
  color: '#10c99a',
  size: 72,
  maxAlpha: 0.6,
  hueRange: 14,
  strokeWidth: 1,
  frequency: [0.2, 0.6],
  strokeColor: '#64748b26',
  reveal: { invert: true, radius: '72%', feather: '52%' },
};
