import { TriangleText } from 'triangle-kit';

export const NotFound = () => (
  <div style={{ padding: '72px 24px 112px', background: '#0b0620', color: '#fff', textAlign: 'center' }}>
    <h1 style={{ margin: 0, fontSize: 'clamp(140px, 30vw, 340px)', fontWeight: 900, lineHeight: 1.1 }}>
      <TriangleText brand="#8b5cf6" count={420} pointer={{ mode: 'scatter', radius: 200, strength: 0.9 }}>
        404
      </TriangleText>
    </h1>
    <p style={{ margin: '0 0 36px', fontSize: 22, color: '#cfc4f5' }}>This page has gone to pieces.</p>
    <a
      href="#home"
      style={{
        padding: '14px 28px',
        borderRadius: 99,
        background: '#fff',
        color: '#0b0620',
        fontWeight: 600,
        textDecoration: 'none',
      }}
    >
      Take me home
    </a>
  </div>
);
