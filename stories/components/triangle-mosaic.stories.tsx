import { TriangleMosaic } from 'triangle-kit';
import { storyKit } from '../support/component-stories.js';

const { meta, example } = storyKit('TriangleMosaic', TriangleMosaic);

export default { ...meta, title: 'Components/TriangleMosaic' };

export const Default = example({});
export const Resolution = example({ xResolution: 40, yResolution: 22 });
export const ShapeFuzz = example({ shapeFuzz: 1, palette: 'Ocean' });
export const ColorFuzz = example({ colorFuzz: { hue: 0.5, saturation: 0.3, lightness: 0.2, alpha: 0.4 } });
export const Diagonals = example({ diagonals: 'alternating', shapeFuzz: 0, palette: 'Dusk' });
export const ColorSpace = example({ colorSpace: 'oklch' });
export const SingleColor = example({ coloring: { mode: 'single', color: '#ffc107' } });
export const LinearGradient = example({
  coloring: {
    mode: 'linearGradient',
    stops: [
      [0, '#9c27b0'],
      [0.35, '#03a9f4'],
      [0.7, '#8bc34a'],
      [1, '#ffc107'],
    ],
  },
});
export const RadialGradient = example({
  palette: 'YlOrRd',
  coloring: { mode: 'radialGradient', start: { x: '30%', y: '30%' } },
});
export const Spots = example({
  coloring: {
    mode: 'spots',
    spotIntensity: 0.3,
    spots: [
      { x: '15%', y: '20%', color: '#22d3ee' },
      { x: '85%', y: '15%', color: '#6d28d9' },
      { x: '55%', y: '95%', color: '#f472b6' },
    ],
  },
});
