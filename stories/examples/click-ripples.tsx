import { TriangleBackground, type TriangleBackgroundProps as Props } from 'triangle-kit';
import { useState } from 'react';

const mesh: Props = { position: 'relative', grid: 'hexagon', cellSize: 24, variance: 0, dissolve: 'center' };
const base: Props = { ...mesh, palette: ['#64f', '#d5f'], brand: 'var(--brand, #64f)', gap: 2, opacity: 0.3 };

export function ClickRipples(props: Props) {
  const [ripples, setRipples] = useState<{ x: number; y: number; start?: number }[]>([]);
  const add: Props['onClick'] = ({ clientX, clientY, currentTarget }) => {
    const { left, top } = currentTarget.getBoundingClientRect();
    setRipples((all) => [...all, { x: clientX - left, y: clientY - top }]);
    setTimeout(() => setRipples((all) => all.slice(1)), 2200);
  };
  const effect: Props['effect'] = ({ colors }, time, { centers }) => {
    for (const ripple of ripples) {
      ripple.start ??= time;
      const age = Math.min(1, (time - ripple.start) / 2);
      for (let i = 0; i < centers.length; i += 2) {
        const wake = (700 * age ** 0.7 - Math.hypot(centers[i] - ripple.x, centers[i + 1] - ripple.y)) / 36;
        if (wake > 0) colors[i * 2 + 3] += 380 * Math.sin(wake) ** 2 * 0.7 ** wake * (1 - age);
      }
    }
  };
  return <TriangleBackground {...base} {...props} effect={effect} onClick={add} paused={!ripples.length} />;
}
