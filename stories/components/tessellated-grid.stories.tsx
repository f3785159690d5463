import { TessellatedGrid } from 'triangle-kit';
import { storyKit } from '../support/component-stories.js';

const { meta, example } = storyKit('TessellatedGrid', TessellatedGrid);

export default { ...meta, title: 'Components/TessellatedGrid' };

export const Default = example({});

export const PowerUpScreen = example({}, (props) => (
  <TessellatedGrid {...props} style={{ display: 'grid', placeItems: 'center', height: '100vh' }}>
    <svg role="img" aria-label="Power up" viewBox="0 0 100 100" style={{ width: 'min(70%, 420px)' }}>
      <path d="M60 2 18 57h26l-6 41 44-58H55z" fill="#fff" />
    </svg>
  </TessellatedGrid>
));

export const Size = example({ size: 44 });
export const Color = example({ color: '#9f1239', background: '#f43f5e', maxAlpha: 0.5 });
export const HueAndRange = example({ hue: 280, hueRange: 70, maxAlpha: 0.6, background: '#3b1d8f' });
export const Saturation = example({ saturation: 10, background: '#20242c' });
export const LightnessAndRange = example({ lightness: 75, lightnessRange: 20 });
export const MaxAlpha = example({ maxAlpha: 0.9, background: '#060b26' });
export const Frequency = example({ frequency: [2, 5], maxAlpha: 0.5 });
export const Stroke = example({ strokeColor: '#ffffff', strokeWidth: 1.5 });
export const Debug = example({ debug: true });
