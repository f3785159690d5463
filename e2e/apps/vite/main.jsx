import {
  ExpandingCard,
  FloatingTriangles,
  TessellatedGrid,
  TriangleBackground,
  TriangleImage,
  TriangleMosaic,
  TriangleNetwork,
  Triangles,
  TriangleShape,
  TriangleTerrain,
  TriangleText,
} from 'triangle-kit';
import { lowPoly } from 'triangle-kit/core';
import * as lazy from 'triangle-kit/lazy';
import { TriangleSvg } from 'triangle-kit/server';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const query = new URLSearchParams(location.search);
const NO_FUZZ = { hue: 0, saturation: 0, lightness: 0 };

const TILES = {
  background: (props) => <TriangleBackground {...props} animate light cellSize={30} grid="hexagon" />,
  mosaic: (props) => <TriangleMosaic {...props} />,
  tessellation: (props) => <TessellatedGrid {...props} size={40} />,
  floating: (props) => <FloatingTriangles {...props} />,
  image: (props) => <TriangleImage {...props} src="/picture.svg" alt="A sun" count={300} />,
  terrain: (props) => <TriangleTerrain {...props} scale="auto" />,
  network: (props) => <TriangleNetwork {...props} scale="auto" background="navy" />,
  // Its edges lie on whole pixels. Browsers antialias a curve differently, and so trace it into other facets.
  shape: (props) => <TriangleShape {...props} src="/logo.svg" alt="A logo" count={100} />,
  shards: (props) => (
    <TriangleBackground {...props} cellSize={30} background="navy" assemble={{ progress: 0.6 }} />
  ),
  pattern: (props) => <Triangles {...props} pattern={lowPoly({ cellSize: 30, sheen: true })} />,
  lazy: (props) => <lazy.TriangleBackground {...props} cellSize={30} brand="crimson" />,
  colors: (props) => (
    <TriangleBackground
      {...props}
      palette={['var(--brand)', 'RebeccaPurple', 'color-mix(in oklab, red, gold)']}
    />
  ),
  seams: (props) => (
    <TriangleBackground {...props} cellSize={20} palette={['blue']} colorFuzz={NO_FUZZ} opacity={0.5} />
  ),
};

/** Every component on every renderer, at one moment. */
const Smoke = () => (
  <div
    style={{
      position: 'absolute',
      top: 0,
      left: 0,
      display: 'grid',
      gridTemplateColumns: 'repeat(8, 120px)',
      '--brand': 'teal',
    }}
  >
    {['canvas', 'svg', 'webgl'].flatMap((renderer) =>
      Object.entries(TILES).map(([name, Tile]) => (
        <Tile
          key={name + renderer}
          data-tile={`${name} on ${renderer}`}
          renderer={renderer}
          time={1}
          width={120}
          height={100}
        />
      )),
    )}
    <TriangleSvg data-tile="TriangleSvg" pattern={lowPoly({ cellSize: 30 })} width={120} height={100} />
    <TriangleText id="text" style={{ font: 'bold 60px sans-serif' }}>
      Hi
    </TriangleText>
    <ExpandingCard image="/picture.svg" alt="" title="Card" duration={0.3} clip="triangle">
      Article
    </ExpandingCard>
    <lazy.MotionToggle id="pause" />
  </div>
);

const root = createRoot(document.getElementById('root'));
const onError = (error) => (window.reported = error.message);
root.render(
  <StrictMode>
    {query.has('smoke') ? (
      <Smoke />
    ) : (
      <TriangleBackground {...JSON.parse(query.get('props'))} onError={onError} />
    )}
  </StrictMode>,
);

window.unmount = () => root.unmount();
window.problems = [];
addEventListener('error', ({ message }) => window.problems.push(message));
console.error = new Proxy(console.error, {
  apply(log, self, values) {
    window.problems.push(values.join(' '));
    log(...values);
  },
});
