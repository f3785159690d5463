import { cathedral } from 'triangle-kit/core/presets';
import { TriangleBackground } from 'triangle-kit';

const BOXES = [
  ['100%', 360],
  [226, 140],
  [96, 96],
  [48, 48],
  [24, 24],
  ['100%', 80],
] as const;

export const AnySize = () => (
  <div style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'end', gap: 16, padding: 24 }}>
    {BOXES.map(([width, height]) => (
      <TriangleBackground key={height} {...cathedral} scale="auto" width={width} height={height} />
    ))}
  </div>
);
