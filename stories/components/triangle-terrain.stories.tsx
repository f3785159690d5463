import { TriangleTerrain } from 'triangle-kit';
import { storyKit } from '../support/component-stories.js';

const { meta, example } = storyKit('TriangleTerrain', TriangleTerrain);

export default { ...meta, title: 'Components/TriangleTerrain' };

export const Waves = example({});
export const Mountains = example({ relief: 'mountains' });
export const Dunes = example({ relief: 'dunes' });
export const Amplitude = example({ amplitude: 2 });
export const CellSize = example({ relief: 'mountains', cellSize: 28 });
export const Horizon = example({ horizon: 0 });
export const Travel = example({ relief: 'dunes', travel: 5 });
export const Palette = example({
  relief: 'mountains',
  palette: ['#0b2540', '#2f6690', '#9cc5e0', '#ffffff'],
  sky: ['#3f7fc4', '#a9d2f0', '#f2f8fc'],
});
export const OneColor = example({ relief: 'dunes', palette: '#0d9488' });
export const Sky = example({
  palette: ['#1a0b3b', '#5b1f7a', '#e0527a', '#ffd08a'],
  sky: ['#1b1147', '#8a2f80', '#ff8a66', '#ffd9a0'],
});
export const ClearSky = example({ relief: 'dunes', sky: 'transparent' });
export const Fog = example({ relief: 'mountains', fog: 1 });
export const Gloss = example({ gloss: 1 });
export const Parallax = example({ relief: 'mountains', parallax: 1, travel: 0 });
export const Pointer = example({ pointer: { mode: 'attract' } });
export const Wireframe = example({ relief: 'mountains', fill: false, strokeColor: '#ff5fd2', travel: 3 });
export const Loop = example({ relief: 'dunes', loop: 14 });
