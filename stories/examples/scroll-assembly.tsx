import { TriangleImage, useReducedMotion, type TriangleImageProps as Props } from 'triangle-kit';
import { useSyncExternalStore } from 'react';

const assemble: Props['effect'] = ({ points, colors, height }, progress, { centers }) => {
  for (let i = 0; i < points.length; i++) {
    const triangle = Math.floor(i / 6); // With a gap, each has three corners of its own.
    const due = 0.75 - centers[triangle * 2 + 1] / height + 0.1 * Math.sin(triangle);
    const missing = Math.min(1, Math.max(0, due - 0.9 * progress) * 1.4);
    points[i] += (centers[triangle * 2 + (i % 2)] - points[i]) * missing * 0.8;
    colors[triangle * 4 + 3] = 255 * (1 - missing);
  }
};

const scrolled = () => Math.min(1, scrollY / innerHeight);

function subscribe(onScroll: () => void) {
  addEventListener('scroll', onScroll);
  return () => removeEventListener('scroll', onScroll);
}

export function ScrollAssembly(props: Props) {
  const progress = useSyncExternalStore(subscribe, scrolled, () => 0);
  const time = useReducedMotion() ? 1 : progress;
  return <TriangleImage brand="var(--brand, #64f)" gap={0.01} {...props} time={time} effect={assemble} />;
}
