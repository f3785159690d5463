import type { LowPolyOptions } from '../patterns/low-poly.js';

export const nebula: LowPolyOptions = {
  seed: 'nebula',
  background: '#07051a',
  palette: ['#07051a', '#1c0f52', '#5b21b6', '#c0267e'],
  coloring: { mode: 'flow', speed: 1 },
  cellSize: 44,
  drift: true,
};
