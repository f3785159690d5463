import { TriangleBackground } from 'triangle-kit';

const DARK = '#1e1b4b';
const LIGHT = '#fdf4e3';

const section = { padding: '48px max(24px, 50% - 280px)' };

// The margin hides the hairline that a browser leaves between boxes on a zoomed page.
export const Divider = () => (
  <>
    <section style={{ ...section, background: DARK, color: LIGHT }}>
      <h2>Plan the route</h2>
      <p>Pick a ridge, check the weather, and tell someone when you expect to be back.</p>
    </section>
    <TriangleBackground
      height={140}
      scale="auto"
      cellSize={36}
      palette={[DARK]}
      colorFuzz={false}
      background={LIGHT}
      dissolve={{ toward: 'bottom', style: 'scale', scatter: 0.8 }}
      style={{ marginBlock: -1 }}
    />
    <section style={{ ...section, background: LIGHT, color: DARK }}>
      <h2>Pack light</h2>
      <p>Everything you carry up, you also carry down.</p>
    </section>
  </>
);
