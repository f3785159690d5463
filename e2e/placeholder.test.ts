// The server's HTML with no script, in each browser. Its CSS must choose colors by the page's text color.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, inject, test } from 'vitest';
import { root } from '../scripts/root.js';
import { contrastRatio } from '../test/frames.js';
import { pixelsOf, serve } from './support/browse.js';
import { BROWSERS, call, canOpen } from './support/browsers.js';

const { TriangleBackground } = await import(pathToFileURL(join(root, 'dist/react/esm/index.js')).href);

const TILE = { width: 80, height: 60 };
const COLUMNS = 10;

const LIGHT_TEXT = [228, 228, 231];
const DARK_TEXT = [39, 39, 42];
const BLACK_TO_WHITE = ['#000', '#000', '#fc0', '#fff', '#fff'];
const TRANSLUCENT_FLOW = { coloring: 'flow', palette: ['#f000', '#00f'] };

/** Tiles on which the text must have a contrast of 4.5, as [props, text color, page color]. */
const READABLE = [
  [{ avoid: true }, LIGHT_TEXT, '#fff'],
  [{ avoid: true }, DARK_TEXT, '#fff'],
  [{ avoid: true, background: '#fee', scheme: 'auto', brand: 'var(--brand)' }, LIGHT_TEXT, '#fff'],
  [{ avoid: true, background: '#112', scheme: 'auto', brand: 'var(--brand)' }, DARK_TEXT, '#000'],
  ...['currentColor', 'var(--text)'].flatMap((against) => [
    [{ palette: BLACK_TO_WHITE, contrast: { against } }, LIGHT_TEXT, '#fff'],
    [{ palette: BLACK_TO_WHITE, contrast: { against } }, DARK_TEXT, '#000'],
  ]),
];

/** Pairs of tiles that must look the same. The last two have masks of their own, under the theme's. */
const PAIRS = [{}, { dissolve: 'left' }, { reveal: { radius: '50%' } }, TRANSLUCENT_FLOW].flatMap((props) => [
  ['auto', 'dark'].map((scheme) => [{ ...props, scheme }, LIGHT_TEXT, '#000']),
  ['auto', 'light'].map((scheme) => [{ ...props, scheme }, DARK_TEXT, '#fff']),
]);

const TILES = [...READABLE, ...PAIRS.flat()];

const boxOf = (tile) => {
  const index = TILES.indexOf(tile);
  return { x: (index % COLUMNS) * TILE.width, y: Math.floor(index / COLUMNS) * TILE.height, ...TILE };
};

function htmlOf(tile) {
  const [props, text, page] = tile;
  const { x, y } = boxOf(tile);
  const style = `position:absolute;left:${x}px;top:${y}px;color:rgb(${text});background:${page}`;
  const picture = renderToString(createElement(TriangleBackground, { ...props, ...TILE }));
  return `<div style="${style};--brand:teal;--text:currentColor">${picture}</div>`;
}

test.each(Object.keys(BROWSERS).filter(canOpen))('in %s, the placeholder suits the text', async (name) => {
  const folder = mkdtempSync(join(inject('folder'), 'placeholder-'));
  writeFileSync(join(folder, 'index.html'), `<!doctype html>${TILES.map(htmlOf).join('')}`);
  const page = await BROWSERS[name](`${await serve(folder)}/`);
  // WebKit's screenshot does not wait for a pending paint.
  await call(
    page,
    () => void requestAnimationFrame(() => requestAnimationFrame(() => (window.painted = true))),
  );
  await expect.poll(() => page.evaluate('window.painted')).toBe(true);
  const png = await page.screenshot();

  for (const tile of READABLE) {
    const pixels = await pixelsOf(png, boxOf(tile));
    const ratios = Array.from({ length: pixels.length / 4 }, (_, i) =>
      contrastRatio(pixels.subarray(i * 4), tile[1]),
    );
    expect.soft(Math.min(...ratios), JSON.stringify(tile)).toBeGreaterThanOrEqual(4.5);
  }
  for (const pair of PAIRS) {
    const [auto, fixed] = await Promise.all(pair.map((tile) => pixelsOf(png, boxOf(tile))));
    const difference = auto.reduce((sum, value, i) => sum + Math.abs(value - fixed[i]), 0) / auto.length;
    expect.soft(difference, JSON.stringify(pair[0])).toBeLessThan(1);
  }
});
