import { TriangleBackground } from 'triangle-kit';
import { ContrastPairs } from './examples/contrast-pairs.js';
import { Morphing } from './examples/morphing.js';
import { RevealWithCircle } from './examples/reveal-with-circle.js';
import { ripple } from './examples/ripple.js';
import { demo, storyKit } from './support/component-stories.js';
import { NO_EFFECT } from './support/controls.js';

const exceptions = Object.entries(NO_EFFECT).map(
  ([component, names]) => `\`${component}\` ignores ${names.map((name) => `\`${name}\``).join(', ')}.`,
);

const { meta, example } = storyKit('TriangleBackground', TriangleBackground, {
  position: 'relative',
});

export default {
  ...meta,
  title: 'Effects',
  parameters: {
    docs: {
      description: {
        component: `Effects can be combined, and work with every renderer. Most work on every pattern. ${exceptions.join(' ')}`,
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
/** Recolors the picture around your color. Each triangle keeps its lightness. */
export const Brand = example({ brand: '#0d9488', light: true });
/** With `vary`, each seed gives another picture in the brand's family. */
export const BrandThatVaries = example({ brand: { color: '#e11d48', vary: 0.8 }, seed: 'user-7' });
/** Adapts the colors to a light page. Set `scheme` to `auto` and press **Dark theme** in the toolbar to see it follow. */
export const Scheme = example({ palette: 'Midnight', scheme: 'light' });
/** Multiplies every length, so that the picture suits a small box. */
export const Scale = example({ scale: 0.5, gap: 4, light: true, background: '#0d0b24' });
export const Opacity = example({ opacity: 0.35, background: '#ffffff' });
export const Dissolve = example({ cellSize: 56, palette: 'Ocean', dissolve: { toward: 'bottom-left' } });
export const DissolveIntoShards = example({
  cellSize: 38,
  drift: true,
  dissolve: { toward: 'left', style: 'scale' },
});
export const DissolveAroundText = example(
  {
    cellSize: 40,
    palette: 'Ember',
    background: '#100510',
    dissolve: { toward: 'center' },
  },
  (props) => (
    <TriangleBackground {...props} style={{ padding: '180px 30%', color: '#fff', textAlign: 'center' }}>
      <h1 style={{ margin: 0, fontSize: 'max(3vw, 22px)', lineHeight: 1.1 }}>Space for a headline</h1>
    </TriangleBackground>
  ),
);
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
export const Sheen = example({ sheen: true, cellSize: 110 });
export const SheenFollowsThePointer = example({
  palette: 'Ocean',
  cellSize: 120,
  drift: true,
  light: { follow: 'pointer', ambient: 0.6 },
  sheen: { amount: 0.9, edges: 0.9 },
});
export const LightFollowsThePointer = example({
  palette: 'Ember',
  light: { follow: 'pointer', height: '20%' },
});
export const ColoredLights = example({
  palette: ['#a0a0b4'],
  drift: true,
  light: [
    { x: '0%', y: '20%', height: '25%', color: '#ff2d8a', ambient: 0.1 },
    { x: '100%', y: '80%', height: '25%', color: '#1f6bff', ambient: 0.1, follow: 'pointer' },
  ],
});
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
export const Scatter = example({
  cellSize: 44,
  palette: 'Ember',
  background: '#14040e',
  sheen: true,
  pointer: { mode: 'scatter' },
});
export const Assemble = example({
  cellSize: 56,
  background: '#0d0b24',
  assemble: { from: 'right', duration: 2.4 },
});
/** Drag `progress` to take the picture apart and put it back together. */
export const AssembleByHand = example({ cellSize: 56, background: '#0d0b24', assemble: { progress: 0.6 } });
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
export const YourOwnEffect = example({
  cellSize: 40,
  palette: 'Ocean',
  background: '#04102e',
  effect: ripple,
});

export const RevealFollowsThePointer = example(
  { cellSize: 36, background: '#0d0b24', reveal: { follow: 'pointer', radius: '24%' } },
  (props) => <RevealWithCircle {...props} />,
);

export const Transition = demo(<Morphing />);

export const Contrast = demo(<ContrastPairs />);

export const ContrastRatio = example(
  { palette: 'Aurora', contrast: { against: '#ffffff', ratio: 7 } },
  (props) => (
    <TriangleBackground
      {...props}
      style={{ padding: '120px 8%', color: props.contrast ? String(props.contrast.against) : '#ffffff' }}
    >
      WCAG level AAA requires a ratio of 7 to 1 for small text.
    </TriangleBackground>
  ),
);
