import { TriangleShape, TriangleText } from 'triangle-kit';
import { useState } from 'react';

/** Each icon has a `src`, a `word` and a `color`. */
export function IconRow({ icons }: { icons: { src: string; word: string; color: string }[] }) {
  const [chosen, choose] = useState(icons[0]);
  return (
    <section
      style={{ padding: '56px 16px 72px', background: '#fafaf9', color: '#1c1917', textAlign: 'center' }}
    >
      <TriangleShape
        src={chosen.src}
        brand={chosen.color}
        alt=""
        width="100%"
        height={260}
        count={160}
        transition={0.9}
      />
      <h2
        style={{
          margin: '28px 0 32px',
          fontSize: 'clamp(44px, 9vw, 88px)',
          fontWeight: 900,
          lineHeight: 1.1,
        }}
      >
        <TriangleText brand={chosen.color} transition={0.9}>
          {chosen.word}
        </TriangleText>
      </h2>
      <div style={{ display: 'flex', gap: 12, justifyContent: 'center' }}>
        {icons.map((icon) => (
          <button
            key={icon.word}
            aria-label={icon.word}
            aria-pressed={icon.word === chosen.word}
            onClick={() => choose(icon)}
            style={{
              padding: 12,
              border: `2px solid ${icon.word === chosen.word ? icon.color : '#e7e5e4'}`,
              borderRadius: 18,
              background: '#fff',
              cursor: 'pointer',
            }}
          >
            <TriangleShape src={icon.src} brand={icon.color} alt="" width={40} height={40} count={24} />
          </button>
        ))}
      </div>
    </section>
  );
}
