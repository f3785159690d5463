import { TriangleBackground, type TriangleBackgroundProps } from 'triangle-kit';

const columns = 'repeat(auto-fill, minmax(140px, 1fr))';

export const Swatches = ({ samples }: { samples: Record<string, TriangleBackgroundProps> }) => (
  <div style={{ display: 'grid', gridTemplateColumns: columns, gap: 20, padding: 20 }}>
    {Object.entries(samples).map(([caption, props]) => (
      <figure key={caption} style={{ margin: 0 }}>
        <TriangleBackground {...props} cellSize={28} height={110} style={{ borderRadius: 12 }} />
        <figcaption style={{ paddingTop: 6, fontSize: 14 }}>{caption}</figcaption>
      </figure>
    ))}
  </div>
);
