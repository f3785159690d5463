import { lowPoly } from 'triangle-kit/core';
import { FloatingTriangles, TessellatedGrid, TriangleBackground, TriangleMosaic } from 'triangle-kit';
import { TriangleSvg } from 'triangle-kit/server';

// A server component: it has no 'use client' of its own.
export default function Page() {
  return (
    <main style={{ display: 'grid', gridTemplateColumns: 'repeat(3, 200px)', gap: 8 }}>
      <TriangleBackground animate seed={null} />
      <TriangleBackground palette={['var(--brand)', 'navy']}>Themed</TriangleBackground>
      <TriangleBackground id="circle" renderer="svg" grid="circle" width={200} height={110} />
      <TriangleMosaic />
      <TessellatedGrid />
      <FloatingTriangles />
      <TriangleSvg pattern={lowPoly({ palette: ['gold', 'tomato'] })} width={200} height={110} />
    </main>
  );
}
