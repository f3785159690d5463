import { lowPoly } from 'triangle-kit/core';
import { TriangleSvg } from 'triangle-kit/server';
import { ImageResponse } from 'next/og';

const size = { width: 1200, height: 630 };

export async function GET(request, { params }) {
  const { slug } = await params;
  const pattern = lowPoly({ seed: slug, background: '#0b0b1e', dissolve: 'left' });
  return new ImageResponse(
    <div style={{ display: 'flex', alignItems: 'center', ...size }}>
      <TriangleSvg pattern={pattern} {...size} style={{ position: 'absolute', top: 0, left: 0 }} />
      <div style={{ position: 'relative', width: 720, padding: 72, fontSize: 72, color: '#fff' }}>{slug}</div>
    </div>,
    size,
  );
}
