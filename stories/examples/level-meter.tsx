import { TriangleBackground, type TriangleBackgroundProps as Props } from 'triangle-kit';

const mesh: Props = { height: 280, grid: 'hexagon', cellSize: 18, variance: 0, gap: 1.5 };
const base: Props = { ...mesh, palette: ['#d5f', '#64f'], brand: 'var(--brand, #64f)' };

/** `levels` are percentages, from left to right. */
export function LevelMeter({ levels }: { levels: number[] }) {
  const effect: Props['effect'] = ({ width, height, colors }, _, { centers }) => {
    for (let i = 0; i < centers.length; i += 2) {
      const at = Math.min(1, Math.max(0, centers[i] / width)) * (levels.length - 1);
      const level = levels[Math.floor(at)] * (1 - (at % 1)) + levels[Math.ceil(at)] * (at % 1);
      const depth = level / 100 - (1 - centers[i + 1] / height);
      colors[i * 2 + 3] *= depth > 0 ? 0.25 + 0.85 * Math.exp(-4 * depth) : 0.1 * Math.exp(6 * depth);
    }
  };
  return <TriangleBackground {...base} effect={effect} paused transition={0.5} />;
}
