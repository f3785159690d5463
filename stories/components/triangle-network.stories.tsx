import { TriangleNetwork } from 'triangle-kit';
import { storyKit } from '../support/component-stories.js';

const { meta, example } = storyKit('TriangleNetwork', TriangleNetwork);

export default { ...meta, title: 'Components/TriangleNetwork' };

export const Default = example({});
export const Pointer = example({ pointer: true });
export const Palette = example({ palette: ['#ffd166', '#ff8a3d', '#ff3d6e'], background: '#14060a' });
export const CellSize = example({ cellSize: 48, dotSize: 2.5, lineWidth: 0.8 });
export const Velocity = example({ velocity: 45 });
export const DotSize = example({ dotSize: 8, cellSize: 130, faceOpacity: 0.15 });
export const LineWidth = example({ lineWidth: 2.5, dotSize: 6, faceOpacity: 0 });
export const FaceOpacity = example({ faceOpacity: 1, reach: 260, dotSize: 0, lineWidth: 0.6 });
export const Reach = example({
  cellSize: 56,
  reach: 72,
  dotSize: 3,
  palette: ['#9ecbff', '#ffffff', '#ffe2b0'],
});
export const Transparent = example({ background: 'transparent' });
export const OnWhite = example({ background: '#ffffff', palette: ['#0891b2', '#2563eb', '#7c3aed'] });
