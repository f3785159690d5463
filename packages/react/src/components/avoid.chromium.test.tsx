import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { entered, hydrate } from '../../../../test/hydrate.js';
import { addElement, screenshot, shareOf } from '../../../../test/page.js';
import { worstRatio } from '../../../../test/text-contrast.js';
import { TriangleBackground, Triangles } from '../index.js';

const WHITE = [255, 255, 255, 255];
const LINE = { left: 0, top: 0, right: 50, bottom: 18, color: WHITE };
const STYLE = {
  width: 600,
  height: 200,
  color: '#fff',
  WebkitTextFillColor: 'transparent',
  '--ground': '#102030',
};

test.each([
  [{ background: '#102030' }, '16,32,48'],
  [{ background: 'var(--ground)', renderer: 'svg' }, '16,32,48'],
  [{ background: '#102030', renderer: 'svg' }, '16,32,48'],
  [{}, '0,0,0'],
])(
  'with %j the server paints one color, and the picture then makes way for the children',
  async (props, ground) => {
    const element = (
      <TriangleBackground
        avoid={{ feather: 150 }}
        palette={['#ff0', '#0ff']}
        transition={0}
        style={STYLE}
        {...props}
      >
        Some words
      </TriangleBackground>
    );
    const container = addElement();
    container.innerHTML = renderToString(element);
    const isGround = (red, green, blue) => `${[red, green, blue]}` === ground;
    expect(shareOf(await screenshot(container.firstChild), isGround)).toBe(1);

    await hydrate(container, element);
    await entered(container);
    const pixels = await screenshot(container.firstChild);
    expect(worstRatio(pixels, LINE)).toBeGreaterThanOrEqual(4.5);
    expect(shareOf(pixels, (_, green) => green > 230)).toBeGreaterThan(0.5);
  },
);

test('with no background, dark text stands on the page', async () => {
  const container = addElement();
  container.innerHTML = renderToString(<TriangleBackground avoid />);
  expect(shareOf(await screenshot(container.firstChild), (red) => red === 255)).toBe(1);
});

test('no color of the palette shows through a translucent background', async () => {
  const container = addElement();
  container.innerHTML = renderToString(
    <TriangleBackground avoid palette="var(--ground)" background="#fff8" style={STYLE} />,
  );
  expect(shareOf(await screenshot(container.firstChild), (red) => red === 255)).toBe(1);
});

test("the server still draws a user's pattern that has an `avoid` of its own", () => {
  const pattern = {
    options: { avoid: 7 },
    mesh: () => ({ points: Float32Array.of(0, 0, 900, 0, 0, 900), triangles: Uint32Array.of(0, 1, 2) }),
    colors: (_, { options }) => Uint8ClampedArray.of(options.avoid, 0, 0, 255),
  };
  expect(renderToString(<Triangles pattern={pattern} renderer="svg" />)).toContain('#070000');
});
