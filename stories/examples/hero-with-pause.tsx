import { MotionToggle, TriangleBackground } from 'triangle-kit';
import { amethyst } from 'triangle-kit/core/presets';

export const HeroWithPause = () => (
  <TriangleBackground {...amethyst} speed={2} style={{ padding: '120px 48px', color: '#fff' }}>
    <h1 style={{ margin: 0, fontSize: 48 }}>Read in peace</h1>
    <p>One button stops every picture on the page, and the choice survives a reload.</p>
    <MotionToggle style={{ position: 'absolute', right: 20, bottom: 20 }} />
  </TriangleBackground>
);
