import { useAnimationFrame, usePointer } from 'triangle-kit';
import { useRef } from 'react';

export function Spotlight() {
  const [ref, pointer] = usePointer();
  const light = useRef<SVGCircleElement>(null);
  useAnimationFrame(() => {
    const { x, y, inside } = pointer.current;
    light.current?.setAttribute('cx', inside ? `${x}` : '50%');
    light.current?.setAttribute('cy', inside ? `${y}` : '50%');
  });

  return (
    <svg ref={ref} style={{ display: 'block', width: '100%', height: 320, background: '#14102b' }}>
      <circle ref={light} r="110" fill="#4a1fb8" />
      <text x="50%" y="50%" fill="#fff" textAnchor="middle">
        It follows you with no render.
      </text>
    </svg>
  );
}
