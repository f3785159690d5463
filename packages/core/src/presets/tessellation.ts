import type { TessellationOptions } from '../patterns/tessellation.js';

export const cobalt: TessellationOptions = {
  seed: 'cobalt',
  background: '#1740c9',
  color: '#1d4ed8',
};
