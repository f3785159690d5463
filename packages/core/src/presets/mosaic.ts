import type { MosaicOptions } from '../patterns/mosaic.js';

export const sorbet: MosaicOptions = {
  seed: 'sorbet',
  background: '#fff1e6',
  palette: ['#ffd9a8', '#ffb3c7', '#c9c2ff'],
};
