import { TriangleBackground } from 'triangle-kit';

const ABOVE = '#1e1b4b';
const BELOW = '#fdf4e3';

// The gradient holds each section's color for a while, so that the facets at the edges match it exactly.
// The accents in between keep the band visible when the two sections have similar colors.
const stops: [number, string][] = [
  [0.2, ABOVE],
  [0.4, '#7c3aed'],
  [0.58, '#fb7185'],
  [0.8, BELOW],
];

const section = { padding: '48px max(24px, 50% - 280px)' };

// The margin hides the hairline that a browser leaves between boxes on a zoomed page.
export const Divider = () => (
  <>
    <section style={{ ...section, background: ABOVE, color: BELOW }}>
      <h2>Plan the route</h2>
      <p>Pick a ridge, check the weather, and tell someone when you expect to be back.</p>
    </section>
    <TriangleBackground
      height={180}
      cellSize={36}
      coloring={{ mode: 'linearGradient', start: { x: 0, y: 0 }, end: { x: 0, y: '100%' }, stops }}
      colorFuzz={false}
      style={{ marginBlock: -1 }}
    />
    <section style={{ ...section, background: BELOW, color: ABOVE }}>
      <h2>Pack light</h2>
      <p>Everything you carry up, you also carry down.</p>
    </section>
  </>
);
