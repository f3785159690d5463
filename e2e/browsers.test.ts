import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { viteApp } from './support/apps.js';
import { pixelsOf, serve } from './support/browse.js';
import { BROWSERS, call, canOpen } from './support/browsers.js';
import { layoutApp } from './support/layout-app.js';

/** Twelve components on three renderers, and `TriangleSvg`. */
const TILE_COUNT = 40;

async function tilesOf(page) {
  const countDrawn = () => [
    [...document.querySelectorAll('[data-tile]')].filter((tile) =>
      tile.querySelector('canvas, path, polygon'),
    ).length,
    // The seventh to ask for WebGL gets canvas 2D.
    [...document.querySelectorAll('canvas')].filter((canvas) => !canvas.getContext('2d')).length,
  ];
  expect(await call(page, countDrawn)).toEqual([TILE_COUNT, 6]);
  const boxes = await call(page, () =>
    [...document.querySelectorAll('[data-tile]')].map((tile) => [
      tile.dataset.tile,
      tile.getBoundingClientRect().toJSON(),
    ]),
  );
  const png = await page.screenshot();
  return Object.fromEntries(
    await Promise.all(boxes.map(async ([tile, box]) => [tile, await pixelsOf(png, box)])),
  );
}

function expectSameTiles(tiles, reference) {
  for (const [tile, data] of Object.entries(tiles)) {
    expect(data.filter((value) => value < 200).length, tile).toBeGreaterThan(5000);
    const difference = data.reduce((sum, value, i) => sum + Math.abs(value - reference[tile][i]), 0);
    expect(difference / data.length, tile).toBeLessThan(3);
    if (!tile.startsWith('seams')) continue;
    const seams = data.filter((value, i) => i % 4 === 0 && Math.abs(value - 127) > 8);
    expect(seams.length / 12_000, tile).toBeLessThan(0.001);
  }
}

test.for([
  ['Firefox', 19],
  ['Firefox 128', 19],
  ['WebKit', 18],
])(
  'in %s, on React %i, every component and renderer looks as in Chromium',
  async ([name, version], { skip }) => {
    skip(!canOpen(name), 'It needs micromamba.');
    const url = `${await serve(join(await viteApp(version), 'dist'))}/?smoke`;
    const [page, chromium] = await Promise.all([BROWSERS[name](url), BROWSERS.Chromium(url)]);
    // Pictures load and fade in at their own pace, and WebKit's screenshot does not wait for a paint.
    await vi.waitFor(async () => expectSameTiles(await tilesOf(page), await tilesOf(chromium)), {
      timeout: 90_000,
      interval: 300,
    });

    // Fonts differ between browsers, so text is not compared by its pixels.
    const text = () => [
      document.getElementById('text').dataset.trianglesState,
      !!document.querySelector('#text [data-triangle-layer] canvas'),
    ];
    await expect.poll(() => call(page, text)).toEqual(['ready', true]);

    await call(page, () => document.querySelector('button').click());
    await expect.poll(() => call(page, () => document.querySelector('article')?.style.opacity)).toBe('1');
    expect(await call(page, () => document.activeElement.dataset.part)).toBe('close');
    await call(page, () => document.querySelector('[data-part=close]').click());
    await expect.poll(() => call(page, () => document.querySelector('dialog').open)).toBe(false);

    await call(page, () => document.getElementById('pause').click());
    const pressed = () => document.getElementById('pause').getAttribute('aria-pressed');
    await expect.poll(() => call(page, pressed)).toBe('true');
    expect(await page.evaluate('problems')).toEqual([]);
  },
);

test.for([
  ['Firefox', 'react'],
  ['Firefox 128', 'react'],
  ['WebKit', 'react'],
  ['Chromium', 'preact'],
])(
  'in %s, on %s, boxes have their size, and a scroller keeps its picture',
  async ([name, framework], { skip }) => {
    skip(!canOpen(name), 'It needs micromamba.');
    const page = await BROWSERS[name](`${await serve(join(await layoutApp(framework), 'dist'))}/?page=boxes`);
    await expect.poll(() => call(page, () => document.querySelectorAll('canvas').length)).toBe(4);
    expect(
      await call(page, () => ['image', 'block'].map((id) => document.getElementById(id).offsetHeight)),
    ).toEqual([160, 180]);

    const scrolled = await call(page, () => {
      const scroller = document.getElementById('scroller');
      scroller.scrollTo(300, 9000);
      return [scroller.scrollLeft, scroller.scrollTop];
    });
    expect(scrolled).toEqual([300, 1900]);
    for (const [box, channel] of [
      [{ width: 320, height: 140 }, 2],
      [{ y: 140, width: 150, height: 160 }, 2],
      [{ x: 170, y: 140, width: 150, height: 160 }, 0],
    ]) {
      async function pureShare() {
        const data = await pixelsOf(await page.screenshot(), box);
        const pure = data.filter((green, i) => i % 4 === 1 && data[i - 1 + channel] - green > 128);
        return pure.length / (data.length / 4);
      }
      // WebKit's screenshot does not wait for a paint that is due.
      await expect.poll(pureShare, { message: JSON.stringify(box) }).toBeGreaterThan(0.99);
    }

    for (const width of [13, 457, 300]) {
      await page.evaluate(`document.getElementById('fluid').style.width = '${width}px'`);
      await expect.poll(() => call(page, () => document.querySelector('#fluid canvas').width)).toBe(width);
    }
    expect(await call(page, () => document.getElementById('fluid').offsetHeight)).toBe(200);

    await call(page, () => document.querySelector('button').click());
    await expect.poll(() => call(page, () => document.querySelector('article')?.style.opacity)).toBe('1');
    await call(page, () => document.querySelector('dialog').close());
    await expect.poll(() => call(page, () => !document.querySelector('article'))).toBe(true);
    expect(await page.evaluate('problems')).toEqual([]);
  },
);
