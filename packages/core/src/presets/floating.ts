import type { FloatingOptions } from '../patterns/floating.js';

export const prism: FloatingOptions = {
  seed: 'prism',
  background: '#ffffff',
  palette: ['#67e8f9', '#f9a8d4', '#fde047'],
  count: 14,
  velocity: 20,
};
