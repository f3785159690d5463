import type { MosaicOptions } from '../patterns/mosaic.js';

/** Diamonds that shimmer, from scarlet to violet. */
export const harlequin: MosaicOptions = {
  seed: 'harlequin',
  background: '#2a0630',
  palette: ['#470b8c', '#8a1080', '#cc1660', '#f5383f', '#ff8a3d'],
  coloring: { mode: 'linearGradient', start: { x: '68%', y: '70%' }, end: { x: '-16%', y: '-16%' } },
  colorSpace: 'oklab',
  colorFuzz: { hue: 0.03, saturation: 0.03, lightness: 0.1 },
  xResolution: 8,
  yResolution: 6,
  shapeFuzz: 0,
  diagonals: 'alternating',
  shimmer: { amount: 0.15, speed: 0.5 },
};

/** Long wedges in the colors of a sunrise. */
export const strata: MosaicOptions = {
  seed: 'strata',
  background: '#fff8ec',
  palette: ['#8f1f9e', '#ff3d71', '#ff9454', '#ffd391', '#fff6e0'],
  coloring: { mode: 'linearGradient', start: { x: '46%', y: '104%' }, end: { x: '54%', y: '22%' } },
  colorSpace: 'oklab',
  colorFuzz: { hue: 0.02, saturation: 0, lightness: 0.03 },
  xResolution: 1,
  yResolution: 9,
  shapeFuzz: 1,
  diagonals: 'alternating',
  opacity: 0.8,
};
