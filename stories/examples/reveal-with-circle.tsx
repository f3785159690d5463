import {
  TriangleBackground,
  useAnimationFrame,
  usePointer,
  type TriangleBackgroundProps,
} from 'triangle-kit';
import { useRef } from 'react';

// Draws the circle that `reveal` uses.
export function RevealWithCircle(props: TriangleBackgroundProps) {
  const [ref, pointer] = usePointer();
  const circle = useRef<SVGCircleElement>(null);
  const reveal = typeof props.reveal === 'object' ? props.reveal : {};
  useAnimationFrame(() => {
    const { x, y, inside } = pointer.current;
    const follows = inside && reveal.follow;
    circle.current?.setAttribute('cx', `${follows ? x : (reveal.x ?? '50%')}`);
    circle.current?.setAttribute('cy', `${follows ? y : (reveal.y ?? '50%')}`);
  });
  return (
    <TriangleBackground {...props} ref={ref}>
      <svg aria-hidden style={{ display: 'block', width: '100%', height: 480 }}>
        <circle
          ref={circle}
          r={reveal.radius ?? '35%'}
          fill="none"
          stroke="#fff"
          strokeWidth="2"
          strokeDasharray="6 6"
        />
      </svg>
    </TriangleBackground>
  );
}
