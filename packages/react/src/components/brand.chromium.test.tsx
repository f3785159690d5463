import { act, render } from '@testing-library/react';
import { lowPoly, render as renderFrame } from '@triangle-kit/core';
import { nebula, opal, spectrum } from '@triangle-kit/core/presets';
import chroma from 'chroma-js';
import { createRef, Profiler } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { addElement, meanDifference, pixelAt, screenshot } from '../../../../test/page.js';
import { TriangleBackground } from '../index.js';

const VIEW = { width: 320, height: 180 };
const THEMES = { light: 'color:#171717;background:#fff', dark: 'color:#fafafa;background:#000' };

/** The server's HTML on a page with this style, before any script has seen it. */
async function served(props, style, edit = (html) => html) {
  const page = addElement(`width:320px;height:180px;${style}`);
  page.innerHTML = edit(renderToString(<TriangleBackground {...props} {...VIEW} />));
  const pixels = await screenshot(page);
  page.remove();
  return pixels;
}

function meanOklch({ data }) {
  const sums = [0, 0, 0, 0];
  data.forEach((byte, i) => (sums[i % 4] += byte));
  return chroma(sums.slice(0, 3).map((sum) => (sum * 4) / data.length)).oklch();
}

test.each([
  ['light', THEMES.light],
  ['dark', THEMES.dark],
  ['dark', 'color-scheme:dark;color:CanvasText;background:Canvas'],
])("the placeholder of 'auto' is the %s variant's under %s", async (scheme, style) => {
  // The second has no background, so the other variant must be hidden rather than covered.
  for (const preset of [nebula, { dissolve: 'left' }]) {
    const auto = await served({ ...preset, scheme: 'auto' }, style);
    expect(meanDifference(auto, await served({ ...preset, scheme }, style))).toBeLessThan(0.5);
  }
});

test.each(['#dc2626', '#facc15', '#0d9488', '#2563eb', '#18181b'])(
  'the placeholder of a variable that holds %s has the lightness and hue of that brand',
  async (brand) => {
    for (const [preset, scheme] of [
      [nebula, 'dark'],
      [nebula, 'light'],
      [opal, 'light'],
    ]) {
      const style = `${THEMES[scheme]};--primary:${brand}`;
      const [lightness, colorfulness, hue] = meanOklch(
        await served({ ...preset, brand: 'var(--primary)', scheme: 'auto' }, style),
      );
      const wanted = meanOklch(await served({ ...preset, brand, scheme }, style));
      expect(Math.abs(lightness - wanted[0])).toBeLessThan(0.05);
      expect(Math.abs(colorfulness - wanted[1])).toBeLessThan(0.05);
      // A variable gives its own hue, and a picture's hues fan out by up to 26 degrees around that.
      if (wanted[1] > 0.03) expect(Math.abs(((hue - wanted[2] + 540) % 360) - 180)).toBeLessThan(26);
    }
  },
);

test.each(['#dc2626', '#facc15', '#16a34a', '#0d9488', '#2563eb', '#7c3aed'])(
  'the placeholder of a variable that holds %s follows the hue that `vary` gives each seed',
  async (color) => {
    const SEEDS = 12;
    const rowOf = (brand) => (
      <div style={{ display: 'flex', '--primary': color }}>
        {Array.from({ length: SEEDS }, (_, seed) => (
          <TriangleBackground key={seed} seed={seed} brand={brand} scale="auto" width={24} height={24} />
        ))}
      </div>
    );
    const page = addElement('width:288px');
    page.innerHTML = [color, 'var(--primary)']
      .map((css) => renderToString(rowOf({ color: css, vary: 1 })))
      .join('');
    const png = await screenshot(page);
    function hueAt(seed, row) {
      const tile = Array.from({ length: 24 * 24 }, (_, i) =>
        pixelAt(png, seed * 24 + (i % 24), row * 24 + Math.floor(i / 24)),
      );
      return meanOklch({ data: tile.flat() })[2];
    }
    const errors = Array.from({ length: SEEDS }, (_, seed) =>
      Math.abs(((hueAt(seed, 1) - hueAt(seed, 0) + 540) % 360) - 180),
    );
    expect(Math.max(...errors)).toBeLessThan(10);
  },
);

test.each([
  ['light', 'auto'],
  ['dark', 'auto'],
  ['light', 'light'],
  ['dark', 'dark'],
])('with no relative colors, text reads on a %s page with the scheme %s', async (theme, scheme) => {
  const props = { ...spectrum, brand: 'var(--none,teal)', scheme };
  const { data } = await served(props, THEMES[theme], (html) => html.replaceAll('(from ', '(unknown '));
  expect(
    chroma.contrast(chroma(...data.subarray(0, 3)), theme === 'dark' ? '#fafafa' : '#171717'),
  ).toBeGreaterThan(7);
});

test('a picture follows the brand and the text color by the next frame, with no render', async () => {
  const player = createRef();
  const onRender = vi.fn();
  const container = addElement(`${THEMES.light};--primary:teal`);
  render(
    <Profiler id="picture" onRender={onRender}>
      <TriangleBackground {...VIEW} brand="var(--primary)" scheme="auto" transition={5} playerRef={player} />
    </Profiler>,
    { container },
  );
  const colorsFor = (options) => renderFrame(lowPoly(options), VIEW).colors;
  expect(player.current.frame.colors).toEqual(colorsFor({ brand: 'teal', scheme: 'light' }));

  await act(async () => {});
  onRender.mockClear();
  container.style.cssText = `${THEMES.dark};--primary:crimson`;
  await new Promise(requestAnimationFrame);
  expect(player.current.frame.colors).toEqual(colorsFor({ brand: 'crimson', scheme: 'dark' }));
  expect(onRender).not.toHaveBeenCalled();
});
