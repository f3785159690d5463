import { TriangleBackground } from 'triangle-kit';
import { hues } from '../examples/hues.js';
import { sunflower } from '../examples/sunflower.js';
import { Tiled } from '../examples/tiled.js';
import { demo, storyKit } from '../support/component-stories.js';

// With no children it would fill the window, so most examples ask for an ordinary block.
const { meta, example } = storyKit('TriangleBackground', TriangleBackground, {
  position: 'relative',
});

export default { ...meta, title: 'Components/TriangleBackground' };

export const Default = example({});

export const BehindThePage = example({ position: undefined }, (props) => (
  <>
    <TriangleBackground {...props} />
    <h1 style={{ margin: 0, padding: '160px 8%', color: '#fff' }}>
      No props, no children: it sits behind the whole page.
    </h1>
  </>
));

export const BehindItsChildren = example({ position: undefined }, (props) => (
  <TriangleBackground {...props} style={{ margin: 24, padding: '48px 8%', borderRadius: 24, color: '#fff' }}>
    <h1>With children, it is a block that sizes to them.</h1>
  </TriangleBackground>
));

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
export const ColoringFunction = example({ coloring: hues });
export const Wireframe = example({ fill: false, cellSize: 50, palette: 'Candy', background: '#0d0b24' });
export const Outlined = example({ palette: 'Mint', strokeColor: '#ffffff', strokeWidth: 3 });

export const FixedSize = example({ width: 360, height: 240, cellSize: 45 });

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

export const TiledThreeByThree = demo(<Tiled />);
