import { TriangleBackground } from 'triangle-kit';
import { useState, type CSSProperties } from 'react';

export function BrandPicker() {
  const [brand, setBrand] = useState('#e11d48');
  return (
    <div style={{ '--brand': brand } as CSSProperties}>
      <label style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }}>
        --brand <input type="color" value={brand} onChange={(event) => setBrand(event.target.value)} />
      </label>
      <TriangleBackground palette="var(--brand)" height={320} />
    </div>
  );
}
