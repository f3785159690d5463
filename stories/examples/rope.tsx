import { useFixedStep, usePointer } from 'triangle-kit';
import { useRef } from 'react';

const LINK = 14;
const HOOK = { x: 180, y: 60 };

export function Rope() {
  const [ref, pointer] = usePointer();
  const line = useRef<SVGPolylineElement>(null);
  const beads = useRef(
    Array.from({ length: 18 }, (_, i) => ({ x: 180 + i * LINK, y: 60, lastX: 180 + i * LINK, lastY: 60 })),
  );

  useFixedStep(
    {
      // Verlet integration is stable only with equal steps.
      update(step) {
        for (const bead of beads.current) {
          const { x, y, lastX, lastY } = bead;
          Object.assign(bead, {
            x: x + (x - lastX) * 0.998,
            y: y + (y - lastY) * 0.998 + 900 * step ** 2,
            lastX: x,
            lastY: y,
          });
        }
        const [top] = beads.current;
        const hand = pointer.current.inside ? pointer.current : HOOK;
        Object.assign(top, {
          x: top.lastX + (hand.x - top.lastX) * 0.15,
          y: top.lastY + (hand.y - top.lastY) * 0.15,
        });
        for (let pass = 0; pass < 20; pass++) {
          beads.current.slice(1).forEach((bead, i) => {
            const above = beads.current[i];
            const slack = (1 - LINK / (Math.hypot(bead.x - above.x, bead.y - above.y) || LINK)) / 2;
            const [dx, dy] = [(bead.x - above.x) * slack, (bead.y - above.y) * slack];
            Object.assign(bead, { x: bead.x - dx, y: bead.y - dy });
            if (i) Object.assign(above, { x: above.x + dx, y: above.y + dy });
          });
        }
      },
      // Drawing between the last two steps keeps it smooth at any frame rate.
      render(alpha) {
        const points = beads.current.map(({ x, y, lastX, lastY }) => [
          lastX + (x - lastX) * alpha,
          lastY + (y - lastY) * alpha,
        ]);
        line.current?.setAttribute('points', points.join(' '));
      },
    },
    { step: 1 / 120 },
  );

  return (
    <svg ref={ref} style={{ display: 'block', width: '100%', height: 420, background: '#14102b' }}>
      <text x="20" y="400" fill="#fff">
        Move the pointer to swing the rope.
      </text>
      <polyline
        ref={line}
        fill="none"
        stroke="#1fd1a4"
        strokeWidth="8"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
