import { amethyst } from 'triangle-kit/core/presets';
import { MotionToggle, TriangleBackground } from 'triangle-kit/lazy';

const NAV = {
  height: 64,
  paddingInline: '6vw',
  display: 'flex',
  alignItems: 'center',
  gap: 24,
  // The page's own text scrolls under the nav too.
  background: 'color-mix(in srgb, var(--background, Canvas) 55%, transparent)',
  backdropFilter: 'blur(12px)',
};

export const StickyNav = () => (
  <>
    <header style={{ ...NAV, position: 'sticky', top: 0, zIndex: 1 }}>
      <b>Acme</b>
      <span>Pricing</span>
      <MotionToggle style={{ marginInlineStart: 'auto' }} />
    </header>
    <TriangleBackground
      {...amethyst}
      brand="var(--primary, #2563eb)"
      scheme="auto"
      cellSize={90}
      background={undefined}
      dissolve={{ toward: 'bottom', start: 0.45, end: 1, scatter: 0.25 }}
      style={{ marginTop: -NAV.height, padding: '160px 6vw 220px' }}
    >
      <h1 style={{ margin: 0, fontSize: 48 }}>Ship faster</h1>
      <p>Everything that your team needs, in one place.</p>
    </TriangleBackground>
  </>
);
