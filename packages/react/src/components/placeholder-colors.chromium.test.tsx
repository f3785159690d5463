import { nebula, alpenglow, shatter } from '@triangle-kit/core/presets';
import chroma from 'chroma-js';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { entered, hydrate } from '../../../../test/hydrate.js';
import { addElement, meanDifference, pixelAt, screenshot } from '../../../../test/page.js';
import { TriangleBackground, TriangleTerrain } from '../index.js';

const THEME = '--brand:#0d9488;--gold:#fc0;--white:#fff;--black:#000;--pale:#e4e4e7;--ink:#27272a';

/** The server's HTML on a white page, before any script has seen it. */
function serve(element, edit = (html) => html) {
  const container = addElement(`width:320px;height:180px;overflow:hidden;contain:paint;${THEME}`);
  container.innerHTML = edit(renderToString(element));
  return container;
}

async function takeOver(container, element) {
  await hydrate(container, element);
  await entered(container);
}

/** The least contrast that `text` has with any pixel in the element. */
async function leastContrast(element, text) {
  const colors = new Set(new Uint32Array((await screenshot(element)).data.buffer));
  return Math.min(
    ...[...colors].map((color) =>
      chroma.contrast(text, chroma(color & 255, (color >> 8) & 255, (color >> 16) & 255)),
    ),
  );
}

const Text = () => <p style={{ position: 'absolute', inset: '60px 110px', margin: 0 }} />;

const HERO = (
  <TriangleBackground
    animate
    light
    pointer
    palette={['var(--none, indigo)', 'hotpink']}
    contrast={{ against: '#fff' }}
  >
    <p style={{ height: 180, margin: 0 }} />
  </TriangleBackground>
);

const BACKDROP = (
  <>
    <TriangleBackground {...nebula} palette="#e11d48" time={0} width={320} height={180} />
    <Text />
  </>
);

test.each([
  ['backdrop', BACKDROP],
  ['hero', HERO],
])("white text reads on a %s from the server's HTML onward", async (_, element) => {
  const container = serve(element);
  const text = container.querySelector('p');
  expect(await leastContrast(text, '#fff')).toBeGreaterThanOrEqual(4.5);
  await takeOver(container, element);
  expect(await leastContrast(text, '#fff')).toBeGreaterThanOrEqual(4.5);
});

test.each([
  ['#fff', '#fff', 4.5],
  ['#27272a', '#27272a', 7],
  ['var(--pale)', '#e4e4e7', 4.5],
  ['var(--white)', '#fff', 7],
  ['var(--ink)', '#27272a', 3],
  ['var(--black)', '#000', 4.5],
])('text of %s keeps its ratio, whatever the variables hold', async (against, text, ratio) => {
  const palette = ['var(--white)', 'var(--white)', 'var(--gold)', 'var(--black)', 'var(--black)'];
  const container = serve(<TriangleBackground palette={palette} contrast={{ against, ratio }} />);
  const least = await leastContrast(container, text);
  expect(least).toBeGreaterThanOrEqual(ratio);
  // Much more would hide the colors.
  expect(least).toBeLessThan(ratio * 2);
});

test.each([
  [HERO, '#000000'],
  [<TriangleBackground palette="var(--brand)" />, '#0d9488'],
  [<TriangleBackground {...nebula} palette="var(--brand)" />, nebula.background],
  [<TriangleBackground palette="var(--brand)" opacity={0.1} />, '#ffffff'],
])('a browser that lacks a function in the gradient shows a plain color (%#)', async (element, color) => {
  const { data } = await screenshot(serve(element, (html) => html.replace('color-mix(', 'unknown(')));
  expect(chroma(...data.subarray(0, 3)).hex()).toBe(color);
});

const UPWARD = { start: { x: 0, y: '100%' }, end: { x: 0, y: 0 } };
const SHADES = chroma.scale(['navy', 'gold']).colors(11);

test.each([
  ['a clear middle', (paint) => <TriangleBackground {...shatter} palette={paint('#0d9488')} />],
  [
    'a sky',
    (paint) => <TriangleTerrain {...alpenglow} cellSize={200} height={180} palette={paint('#0d9488')} />,
  ],
  ['many shades', (paint) => <TriangleBackground coloring="radialGradient" palette={SHADES.map(paint)} />],
  [
    'stops that run upward',
    (paint) => (
      <TriangleBackground
        coloring={{ mode: 'linearGradient', ...UPWARD, stops: [paint('#222'), 'red', paint('#fc0')] }}
      />
    ),
  ],
])('the placeholder of %s in variables is that of the colors which they hold', async (_, create) => {
  const [literal, variable] = [(color) => color, (color) => `var(--none,${color})`].map((paint) =>
    serve(create(paint)),
  );
  expect(meanDifference(await screenshot(variable), await screenshot(literal))).toBeLessThan(8);
});

test('the middle is clear where triangles have shrunk to nothing', async () => {
  const pixels = await screenshot(serve(<TriangleBackground {...shatter} />));
  expect(pixelAt(pixels, 160, 90)).toEqual([255, 255, 255, 255]);
  expect(Math.min(...pixelAt(pixels, 2, 2))).toBeLessThan(200);
});
