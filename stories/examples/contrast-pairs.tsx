import { TriangleBackground } from 'triangle-kit';

const TEXT_COLORS = { Candy: '#ffffff', Ocean: '#ffffff', Dusk: '#14102b', Peach: '#14102b' };

export const ContrastPairs = () => (
  <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 12, padding: 12 }}>
    {Object.entries(TEXT_COLORS).flatMap(([palette, color]) =>
      [false, true].map((on) => (
        <TriangleBackground
          key={palette + on}
          cellSize={45}
          palette={palette}
          contrast={on && { against: color }}
          style={{ padding: '32px 8%', borderRadius: 12, color }}
        >
          <strong>Contrast {on ? 'on' : 'off'}</strong>
          <br />
          Can you read this over {palette}, from one edge all the way to the other?
        </TriangleBackground>
      )),
    )}
  </div>
);
