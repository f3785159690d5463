import { FloatingTriangles } from 'triangle-kit';
import { storyKit } from '../support/component-stories.js';

const { meta, example } = storyKit('FloatingTriangles', FloatingTriangles);

export default { ...meta, title: 'Components/FloatingTriangles' };

export const Default = example({});
export const Palette = example({ palette: 'Dusk', alpha: [0.15, 0.4], background: '#120a3a' });
export const Count = example({ count: 8, palette: 'Ocean', alpha: [0.2, 0.5], background: '#04102e' });
export const Velocity = example({
  velocity: 20,
  palette: 'Candy',
  alpha: [0.05, 0.2],
  background: '#2a1a6e',
});
export const Overflow = example({ overflow: 0, palette: 'Aurora', background: '#04142b' });
export const RedGreenAndBlue = example({ red: [0, 40], green: [120, 230], blue: [180, 255] });
export const Alpha = example({ alpha: [0.3, 0.7], background: '#1a0508' });
export const HueSpeed = example({ hueSpeed: 40, red: [200, 255], background: '#0c0a1d' });
