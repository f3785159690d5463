import { paletteNames } from '@triangle-kit/core';
import {
  TriangleBackground,
  useAnimationFrame,
  usePointer,
  type TriangleBackgroundProps,
} from '@triangle-kit/react';
import { useRef, useState } from 'react';
import { storyKit, type Story } from './support/component-stories.js';

const { meta, example, propsOf } = storyKit('TriangleBackground', TriangleBackground, {
  position: 'relative',
});

export default {
  ...meta,
  title: 'Effects',
  parameters: {
    docs: {
      ...meta.parameters?.docs,
      description: {
        component: 'Every effect works on every pattern and renderer, alone or with the others.',
      },
    },
  },
};

export const Flow = example({ cellSize: 36, coloring: { mode: 'flow', speed: 1 } });
export const FlowOnLight = example({ cellSize: 44, palette: 'Candy', coloring: { mode: 'flow', speed: 1 } });
export const FlowMarbled = example({
  cellSize: 16,
  palette: 'Aurora',
  coloring: { mode: 'flow', scale: 450, warp: 2.2, speed: 0.6 },
});
export const Gap = example({
  cellSize: 84,
  grid: 'poisson',
  palette: 'Ember',
  background: '#14040e',
  light: true,
  gap: 6,
});
export const Halftone = example({
  cellSize: 22,
  grid: 'hexagon',
  variance: 0,
  palette: 'Aurora',
  background: '#050b1c',
  coloring: { mode: 'flow', speed: 1 },
  halftone: true,
});
export const HalftoneInk = example({
  cellSize: 22,
  grid: 'hexagon',
  variance: 0,
  palette: 'Ocean',
  background: '#ffffff',
  coloring: { mode: 'flow', speed: 1 },
  halftone: { invert: true },
});
export const HalftoneRange = example({
  cellSize: 30,
  grid: 'hexagon',
  variance: 0,
  background: '#0d0b24',
  halftone: { min: 0.35, max: 0.7 },
});
export const Opacity = example({ opacity: 0.35, background: '#ffffff' });
export const Dissolve = example({ cellSize: 56, palette: 'Ocean', dissolve: 'bottom-left' });
export const DissolveIntoShards = example({
  cellSize: 38,
  drift: true,
  dissolve: { toward: 'left', style: 'scale' },
});
export const DissolveAroundText = example({
  cellSize: 40,
  palette: 'Ember',
  background: '#100510',
  dissolve: 'center',
});
export const DissolveInABand = example({
  cellSize: 34,
  palette: 'Aurora',
  dissolve: { toward: 'bottom', start: 0.35, end: 0.7, scatter: 0.9 },
});
export const Waves = example({
  palette: ['#0b6fb8'],
  cellSize: 90,
  drift: { speed: 1.5 },
  light: { x: '50%', depth: 0.8, ambient: 0.3 },
});
export const Drift = example({ drift: { amount: 1, speed: 2 }, strokeColor: '#ffffff30' });
export const Shimmer = example({ shimmer: { amount: 0.5, speed: 1.5 }, palette: 'Ocean' });
export const LightFollowsThePointer = example({
  palette: 'Ember',
  light: { follow: 'pointer', height: '20%' },
});
export const ColoredLights = example(
  { palette: ['#a0a0b4'], drift: true },
  {
    light: [
      { x: '0%', y: '20%', height: '25%', color: '#ff2d8a', ambient: 0.1 },
      { x: '100%', y: '80%', height: '25%', color: '#1f6bff', ambient: 0.1, follow: 'pointer' },
    ],
  },
);
export const Glow = example({
  palette: 'Midnight',
  cellSize: 45,
  colorFuzz: { lightness: 0.15 },
  pointer: { strength: 1 },
});
export const Repel = example({
  cellSize: 40,
  grid: 'poisson',
  strokeColor: '#ffffff40',
  pointer: { mode: 'repel', radius: 280 },
});
export const Attract = example({
  cellSize: 40,
  grid: 'poisson',
  palette: 'Aurora',
  strokeColor: '#ffffff40',
  pointer: { mode: 'attract', strength: 1 },
});
export const Reveal = example({ cellSize: 30, reveal: { radius: '32%', feather: 70, style: 'scale' } });
export const RevealInverted = example({
  cellSize: 30,
  palette: 'Ocean',
  reveal: { radius: '25%', invert: true },
});

export const RevealFromACorner = example({
  cellSize: 36,
  reveal: { x: '100%', y: '100%', radius: '110%', feather: 200, duration: 1 },
});
export const YourOwnEffect = example(
  { cellSize: 40, palette: 'Ocean', background: '#04102e' },
  {
    effect: ({ colors, points, triangles }, time) => {
      for (let i = 0; i < triangles.length / 3; i++)
        colors[i * 4 + 3] = 160 + 95 * Math.sin(points[triangles[i * 3] * 2] / 120 - time * 2);
    },
  },
);

function RevealWithCircle(props: TriangleBackgroundProps) {
  const [ref, pointer] = usePointer();
  const circle = useRef<SVGCircleElement>(null);
  const reveal = props.reveal || {};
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
          cx="50%"
          cy="50%"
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

export const RevealFollowsThePointer: Story = {
  ...example({ cellSize: 36, background: '#0d0b24', reveal: { follow: 'pointer', radius: '24%' } }),
  render: (_, context) => <RevealWithCircle {...propsOf(context)} />,
};

function Morphing(props: TriangleBackgroundProps) {
  const [changes, setChanges] = useState<TriangleBackgroundProps>({});
  const [step, setStep] = useState(1);
  const options = {
    'Next palette': { palette: paletteNames[28 + (step % 10)] },
    'Next seed': { seed: step },
    'Other cell size': { cellSize: changes.cellSize === 40 ? 110 : 40 },
  };
  return (
    <>
      <TriangleBackground position="relative" style={{ maxHeight: '80vh' }} {...props} {...changes} />
      <div className="toolbar">
        {Object.entries(options).map(([label, change]) => (
          <button
            key={label}
            onClick={() => {
              setChanges({ ...changes, ...change });
              setStep(step + 1);
            }}
          >
            {label}
          </button>
        ))}
      </div>
    </>
  );
}

export const Transition: Story = {
  ...example({ transition: 1.2 }),
  render: (_, context) => <Morphing {...propsOf(context)} />,
};

const PAIRS = [
  ['Candy', '#ffffff'],
  ['Ocean', '#ffffff'],
  ['Dusk', '#14102b'],
  ['Peach', '#14102b'],
];

export const Contrast: Story = {
  ...example({ cellSize: 45 }),
  render: (_, context) => (
    <div className="tiles" style={{ gridTemplateColumns: '1fr 1fr', gap: 12 }}>
      {PAIRS.flatMap(([palette, against]) =>
        [false, true].map((on) => (
          <TriangleBackground
            key={palette + on}
            {...propsOf(context)}
            palette={palette}
            contrast={on && { against }}
            style={{ padding: '32px 8%', borderRadius: 12, color: against }}
          >
            <strong>Contrast {on ? 'on' : 'off'}</strong>
            <br />
            Can you read this over {palette}, from one edge all the way to the other?
          </TriangleBackground>
        )),
      )}
    </div>
  ),
};

export const ContrastRatio: Story = {
  ...example({ palette: 'Aurora', contrast: { against: '#ffffff', ratio: 7 } }),
  render: (_, context) => (
    <TriangleBackground {...propsOf(context)} style={{ padding: '120px 8%', color: '#ffffff' }}>
      Seven to one, as the strictest level of WCAG asks of small text.
    </TriangleBackground>
  ),
};
