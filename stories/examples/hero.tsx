import { cobalt } from 'triangle-kit/core/presets';
import { TriangleBackground } from 'triangle-kit';

export const Hero = () => (
  <TriangleBackground {...cobalt}>
    <header style={{ padding: 'clamp(88px, 16vw, 180px) 24px', color: '#fff', textAlign: 'center' }}>
      <h1
        style={{
          margin: 0,
          fontSize: 'clamp(40px, 8vw, 84px)',
          lineHeight: 1,
          letterSpacing: '-0.04em',
          textWrap: 'balance',
        }}
      >
        Backgrounds with an edge
      </h1>
      <p style={{ margin: '24px 0 36px', fontSize: 24 }}>
        One line of JSX. Move your pointer to move the light.
      </p>
      {/* This link works only in Storybook. Replace it with your own. */}
      <a
        href="./?path=/story/studio--studio"
        target="_top"
        style={{
          padding: '14px 28px',
          borderRadius: 99,
          background: '#fff',
          color: '#050b33',
          fontWeight: 600,
          textDecoration: 'none',
        }}
      >
        Make your own
      </a>
    </header>
  </TriangleBackground>
);
