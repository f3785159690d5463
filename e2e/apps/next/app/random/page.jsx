'use client';

import { lowPoly } from 'triangle-kit/core';
import { TriangleImage, useTriangles } from 'triangle-kit';

export default function Page() {
  const { points } = useTriangles(lowPoly({ seed: null }), { width: 100, height: 100 });
  return (
    <main>
      <TriangleImage src="/cover/hello" alt="A cover" seed={null} count={50} width={200} />
      <output>{points.join()}</output>
    </main>
  );
}
