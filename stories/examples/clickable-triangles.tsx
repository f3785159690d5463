import { lowPoly } from 'triangle-kit/core';
import { useElementSize, useTriangles } from 'triangle-kit';
import { useState } from 'react';

export function ClickableTriangles() {
  const [ref, size] = useElementSize();
  const { points, triangles, colors } = useTriangles(lowPoly({ palette: 'Ocean', grid: 'poisson' }), size);
  const [lit, setLit] = useState<Record<string, boolean>>({});

  return (
    <svg
      ref={ref}
      role="img"
      aria-label="Triangles that light up when clicked"
      style={{ display: 'block', width: '100%', height: 420 }}
    >
      {Array.from({ length: triangles.length / 3 }, (_, index) => {
        const corners = [...triangles.subarray(index * 3, index * 3 + 3)]
          .map((vertex) => points.subarray(vertex * 2, vertex * 2 + 2))
          .join(' ');
        const fill = lit[corners] ? '#ffd45c' : `rgb(${colors.subarray(index * 4, index * 4 + 3).join()})`;
        return (
          <polygon
            key={corners}
            points={corners}
            fill={fill}
            stroke="#fff4"
            cursor="pointer"
            onClick={() => setLit({ ...lit, [corners]: !lit[corners] })}
          />
        );
      })}
    </svg>
  );
}
