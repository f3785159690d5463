import { lowPoly, render, toCssUrl } from '@triangle-kit/core';
import { TriangleBackground } from '@triangle-kit/react';
import { storyKit, withSource, type Story } from '../support/component-stories.js';

// With no children it would fill the window, so most examples ask for an ordinary block.
const { meta, example, propsOf } = storyKit('TriangleBackground', TriangleBackground, {
  position: 'relative',
});

export default { ...meta, title: 'Components/TriangleBackground' };

export const Default = example({});

export const BehindThePage: Story = {
  render: (_, context) => (
    <>
      <TriangleBackground {...propsOf(context)} />
      <h1 style={{ margin: 0, padding: '160px 8%', color: '#fff' }}>
        No props, no children: it sits behind the whole page.
      </h1>
    </>
  ),
};

export const BehindItsChildren: Story = {
  render: (_, context) => (
    <TriangleBackground
      {...propsOf(context)}
      style={{ margin: 24, padding: '48px 8%', borderRadius: 24, color: '#fff' }}
    >
      <h1>With children, it is a block that sizes to them.</h1>
    </TriangleBackground>
  ),
};

export const Animated = example({ animate: true, palette: 'Aurora' });
export const Seed = example({ seed: 'any text or number' });
export const HexagonGrid = example({ grid: 'hexagon', variance: 0.15, palette: 'Ocean' });
export const CircleGrid = example({
  grid: 'circle',
  variance: 0.25,
  cellSize: 55,
  coloring: 'radialGradient',
  palette: 'Ember',
});
export const PoissonGrid = example({ grid: 'poisson', cellSize: 50, palette: 'Candy' });
export const OwnColors = example({ palette: ['#0f766e', '#a3e635', '#fef08a'], colorSpace: 'oklch' });
export const TwoAxes = example({ coloring: { x: 'Ocean', y: 'Dusk' } });
export const Bias = example({ coloring: { x: 'Ocean', y: 'Ember', bias: 0.85 } });
export const GradientEnds = example({
  palette: 'Ember',
  coloring: { mode: 'linearGradient', start: { x: '50%', y: '0%' }, end: { x: '50%', y: '100%' } },
});
export const Lattice = example({ coloring: 'lattice', palette: 'YlGnBu', colorSpace: 'rgb' });
export const RandomColors = example({ coloring: 'random', palette: 'Peach' });
export const ColoringFunction = example(
  {},
  { coloring: ({ u, v, random }) => `oklch(${0.8 - v * 0.3} 0.16 ${180 + u * 160 + random() * 15})` },
);
export const Wireframe = example({ fill: false, cellSize: 50, palette: 'Candy', background: '#0d0b24' });
export const Outlined = example({ palette: 'Mint', strokeColor: '#ffffff', strokeWidth: 3 });

export const FixedSize = example({ width: 360, height: 240, cellSize: 45 });

/** A sunflower's seeds: each is turned from the last by the golden angle. */
const sunflower = Array.from({ length: 160 }, (_, i): [number, number] => [
  Math.round(320 + 15 * Math.sqrt(i) * Math.cos(i * 2.4)),
  Math.round(200 + 15 * Math.sqrt(i) * Math.sin(i * 2.4)),
]);

export const OwnPoints = example({ points: sunflower, width: 640, height: 400 });
export const FillViewCompletely = example({
  points: sunflower,
  width: 640,
  height: 400,
  fillViewCompletely: true,
});
/** With no margin around the view, the mesh's own edge shows. */
export const NoBleed = example({ bleedX: 0, bleedY: 0, palette: 'Ocean' });
export const Tile = example({ tile: true, cellSize: 40, width: 360, height: 240 });

const tile = toCssUrl(
  render(lowPoly({ tile: true, cellSize: 40, palette: 'Mist' }), { width: 240, height: 160 }),
);

export const TiledThreeByThree: Story = {
  render: () => <div style={{ maxWidth: 720, height: 480, background: tile }} />,
  parameters: withSource(
    "const tile = toCssUrl(render(lowPoly({ tile: true, cellSize: 40, palette: 'Mist' }), { width: 240, height: 160 }));\n\n<div style={{ background: tile }} />",
  ),
};
