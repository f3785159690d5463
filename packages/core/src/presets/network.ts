import type { NetworkOptions } from '../patterns/network.js';

export const constellation: NetworkOptions = {
  seed: 'constellation',
  background: '#070a1e',
  cellSize: 110,
};
