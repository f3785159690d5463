import { mosaic } from 'triangle-kit/core';
import { TriangleSvg } from 'triangle-kit/server';

// The grid is fixed, so that a user has the same avatar at every size.
const Avatar = ({ id, size }: { id: string; size: number }) => (
  <TriangleSvg
    pattern={mosaic({
      seed: id,
      brand: 'random',
      palette: ['#2e1065', '#6d28d9', '#f43f5e', '#fcd34d'],
      coloring: 'random',
      colorFuzz: false,
      xResolution: 2,
      yResolution: 2,
      diagonals: 'random',
    })}
    width={size}
    height={size}
    style={{ borderRadius: '50%' }}
  />
);

const IDS = Array.from({ length: 20 }, (_, index) => `user-${index + 1}`);

export const Avatars = () =>
  [64, 28].map((size) => (
    <div key={size} style={{ display: 'flex', flexWrap: 'wrap', gap: size / 7, margin: 24 }}>
      {IDS.map((id) => (
        <Avatar key={id} id={id} size={size} />
      ))}
    </div>
  ));
