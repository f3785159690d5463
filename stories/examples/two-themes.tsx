import { MotionToggle, TriangleBackground, TriangleShape } from 'triangle-kit';
import { amethyst } from 'triangle-kit/core/presets';

export const TwoThemes = ({ logo }: { logo: string }) => (
  <div style={{ display: 'flex', flexWrap: 'wrap' }}>
    {['#171717', '#fafafa'].map((color) => (
      <TriangleBackground
        key={color}
        {...amethyst}
        brand="#2563eb"
        scheme="auto"
        avoid={{ elements: 'button, [role=img]' }}
        style={{ flex: '1 360px', padding: '88px 6%', color }}
      >
        <TriangleShape src={logo} alt="Acme" width={170} height={170} />
        <h2 style={{ margin: '28px 0 12px', fontSize: 60 }}>Ship faster</h2>
        <p style={{ margin: 0, fontSize: 20 }}>Everything that your team needs, in one place.</p>
        <MotionToggle style={{ position: 'absolute', right: 20, bottom: 20 }} />
      </TriangleBackground>
    ))}
  </div>
);
