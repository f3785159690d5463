import { amethyst, cobalt, foil, frost, silk, sorbet } from 'triangle-kit/core/presets';
import { TriangleBackground } from 'triangle-kit';

const SITES = [
  { name: 'Lumen', headline: 'Ship the whole thing', preset: amethyst, brand: '#7c3aed', dark: true },
  { name: 'Tidepool', headline: 'Banking that stays calm', preset: frost, brand: '#0d9488', dark: false },
  { name: 'Encore', headline: 'Every show, one ticket', preset: silk, brand: '#e11d48', dark: true },
  { name: 'Pollen', headline: 'Lunch for the team', preset: sorbet, brand: '#f59e0b', dark: false },
  { name: 'Keel', headline: 'Deploy in a minute', preset: cobalt, brand: '#2563eb', dark: true },
  { name: 'Petal', headline: 'Sell all that you make', preset: foil, brand: '#ec4899', dark: false },
];

export const BrandWall = () => (
  <div
    style={{
      display: 'grid',
      gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 420px), 1fr))',
      gap: 8,
    }}
  >
    {SITES.map(({ name, headline, preset, brand, dark }) => {
      const [ink, paper] = dark ? ['#fafafa', '#171717'] : ['#171717', '#fafafa'];
      return (
        <TriangleBackground
          key={name}
          {...preset}
          brand={brand}
          scheme="auto"
          style={{ minHeight: 330, color: ink }}
        >
          <div style={{ display: 'flex', gap: 18, padding: '22px 32px', fontSize: 14 }}>
            <strong style={{ marginRight: 'auto' }}>{name}</strong>
            <span>Product</span>
            <span>Pricing</span>
            <span>Sign in</span>
          </div>
          <div style={{ padding: '44px 32px 32px' }}>
            <h2
              style={{
                maxWidth: '8em',
                margin: 0,
                fontSize: 40,
                lineHeight: 1.05,
                letterSpacing: '-0.03em',
              }}
            >
              {headline}
            </h2>
            <p style={{ margin: '14px 0 30px', fontSize: 15 }}>Free for your first three projects.</p>
            <strong
              style={{ padding: '10px 18px', borderRadius: 99, background: ink, color: paper, fontSize: 14 }}
            >
              Get started
            </strong>
          </div>
        </TriangleBackground>
      );
    })}
  </div>
);
