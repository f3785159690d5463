import { paletteNames } from 'triangle-kit/core';
import { TriangleBackground } from 'triangle-kit';
import { useState } from 'react';

const PALETTES = paletteNames.slice(28);

export function Morphing() {
  const [palette, setPalette] = useState(0);
  const [seed, setSeed] = useState(0);
  const [isFine, setFine] = useState(false);
  return (
    <>
      <TriangleBackground
        transition={1.2}
        height={360}
        palette={PALETTES[palette]}
        seed={seed}
        cellSize={isFine ? 40 : 110}
      />
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 12 }}>
        <button onClick={() => setPalette((palette + 1) % PALETTES.length)}>Next palette</button>
        <button onClick={() => setSeed(seed + 1)}>Next seed</button>
        <button onClick={() => setFine(!isFine)}>Other cell size</button>
      </div>
    </>
  );
}
