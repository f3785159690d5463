import { TriangleShape } from 'triangle-kit';

export const LogoHero = ({ src }: { src: string }) => (
  <header
    style={{
      padding: '64px 24px 88px',
      background: 'radial-gradient(60% 50% at 50% 28%, #3b1408, #0c0608)',
      color: '#fff',
      textAlign: 'center',
    }}
  >
    {/* The box is as wide as the page, which gives the shards room to fly. */}
    <TriangleShape
      src={src}
      alt=""
      width="100%"
      height="min(46vh, 420px)"
      count={220}
      assemble={{ duration: 2.2 }}
      tilt
    />
    <h1
      style={{
        margin: '28px 0 0',
        fontSize: 'clamp(40px, 7vw, 76px)',
        lineHeight: 1,
        letterSpacing: '-0.04em',
      }}
    >
      It all comes together
    </h1>
    <p style={{ margin: '20px 0 36px', fontSize: 20, color: '#e7c9bc' }}>
      Kiln turns a thousand small changes into one solid release.
    </p>
    <a
      href="#start"
      style={{
        padding: '14px 28px',
        borderRadius: 99,
        background: '#ff8a3d',
        color: '#1c0a02',
        fontWeight: 600,
        textDecoration: 'none',
      }}
    >
      Start building
    </a>
  </header>
);
