'use client';

import { useState } from 'react';
import { TriangleBackground } from 'triangle-kit';

function Card({ title }: { title: string }) {
  const [isActive, setActive] = useState(false);
  return (
    <TriangleBackground
      seed={title}
      brand="var(--primary, #2563eb)"
      scheme="auto"
      cellSize={56}
      light
      avoid
      dissolve={{ toward: 'top-left', start: 0.2, end: 1 }}
      opacity={isActive ? 1 : 0.3}
      transition={0.3}
      onPointerEnter={() => setActive(true)}
      onPointerLeave={() => setActive(false)}
      onFocus={() => setActive(true)}
      onBlur={() => setActive(false)}
      style={{ flex: '1 200px', padding: '24px 24px 96px', border: '1px solid #8884', borderRadius: 16 }}
    >
      <a href={`#${title}`} style={{ color: 'inherit', fontSize: 20, fontWeight: 700 }}>
        {title}
      </a>
    </TriangleBackground>
  );
}

export const HoverCards = () => (
  <div style={{ display: 'flex', flexWrap: 'wrap', gap: 20, padding: 24 }}>
    {['Deploy', 'Monitor', 'Scale'].map((title) => (
      <Card key={title} title={title} />
    ))}
  </div>
);
