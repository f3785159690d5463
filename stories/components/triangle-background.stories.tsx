import { lowPoly, render, toCssUrl } from '@triangle-kit/core';
import { TriangleBackground } from '@triangle-kit/react';
import { storyKit, withSource, type Story } from '../support/component-stories.js';

// With no children it would fill the window, so most examples ask for an ordinary block.
const { meta, example, playground, propsOf } = storyKit('TriangleBackground', TriangleBackground, {
  position: 'relative',
});

export default { ...meta, title: 'Components/TriangleBackground' };

export const Playground = playground(lowPoly);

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
export const Lattice = example({ coloring: 'lattice', palette: 'YlGnBu', colorSpace: 'rgb' });
export const RandomColors = example({ coloring: 'random', palette: 'Peach' });
export const ColoringFunction = example(
  {},
  { coloring: ({ u, v, random }) => `oklch(${0.8 - v * 0.3} 0.16 ${180 + u * 160 + random() * 15})` },
);
export const Wireframe = example({ fill: false, cellSize: 50, palette: 'Candy', background: '#0d0b24' });
export const Outlined = example({ palette: 'Mint', strokeColor: '#ffffff', strokeWidth: 3 });

const tile = toCssUrl(
  render(lowPoly({ tile: true, cellSize: 40, palette: 'Mist' }), { width: 240, height: 160 }),
);

export const TiledThreeByThree: Story = {
  render: () => <div style={{ maxWidth: 720, height: 480, background: tile }} />,
  parameters: withSource(
    "const tile = toCssUrl(render(lowPoly({ tile: true, cellSize: 40, palette: 'Mist' }), { width: 240, height: 160 }));\n\n<div style={{ background: tile }} />",
  ),
};
