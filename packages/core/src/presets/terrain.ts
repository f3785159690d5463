import type { TerrainOptions } from '../patterns/terrain.js';

export const tide: TerrainOptions = {
  seed: 'tide',
  background: '#03061f',
  relief: 'waves',
  horizon: 0.7,
};
