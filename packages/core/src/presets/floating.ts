import type { FloatingOptions } from '../patterns/floating.js';

/** A few large panes of tinted glass that slide over white. */
export const prism: FloatingOptions = {
  seed: 'prism',
  background: '#ffffff',
  palette: ['#38d6ff', '#6d8bff', '#c58bff', '#ff9be0'],
  count: 11,
  velocity: 14,
  overflow: 0.4,
  alpha: [0.14, 0.28],
};
