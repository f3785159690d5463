import { join } from 'node:path';
import { expect, test } from 'vitest';
import { viteApp } from './support/apps.js';
import { coloredShare, newPage, serve } from './support/browse.js';

const CHUNKS = /\.part-[^/]*\.js$/;
const LAZY = { renderer: 'webgl', pointer: true, transition: 1 };

async function open(page, props, headers) {
  const url = await serve(join(await viteApp(19), 'dist'), headers);
  await page.goto(`${url}/?${props ? `props=${encodeURIComponent(JSON.stringify(props))}` : 'smoke'}`);
}

test('at pixel ratio 2 it is sharp, adds no scrollbar and loads no chunk', async () => {
  const { page } = await newPage({ deviceScaleFactor: 2 });
  const chunks = [];
  page.on('request', (request) => CHUNKS.test(request.url()) && chunks.push(request.url()));
  await open(page, {});
  await expect.poll(() => coloredShare(page)).toBe(1);
  expect(
    await page.$eval('canvas', ({ width, height }) => [width, height, document.documentElement.clientWidth]),
  ).toEqual([2000, 1400, 1000]);
  expect(chunks).toEqual([]);
});

test('everything works under a strict Content-Security-Policy', async () => {
  const { page, problems } = await newPage();
  await open(page, undefined, {
    'content-security-policy': "default-src 'self'; img-src 'self' blob:; require-trusted-types-for 'script'",
  });
  await expect.poll(() => page.locator('[data-tile] :is(canvas, svg:has(path))').count()).toBe(21);
  await page.getByRole('button').click();
  await expect.poll(() => page.$eval('article', ({ style }) => style.opacity)).toBe('1');
  expect(problems).toEqual([]);
});

test('if no chunk loads, the picture still shows', async () => {
  const { page } = await newPage();
  const failed = [];
  page.on('requestfailed', (request) => failed.push(request));
  await page.route(CHUNKS, (route) => route.abort());
  await open(page, LAZY);
  await expect.poll(() => failed.length).toBeGreaterThanOrEqual(3);
  expect([await coloredShare(page), await page.evaluate('[problems, window.reported]')]).toEqual([
    1,
    [[], undefined],
  ]);
});

test('unmounting before a chunk arrives leaves nothing and logs nothing', async () => {
  const { page, problems } = await newPage();
  const held = [];
  await page.route(CHUNKS, (route) => held.push(route));
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.contexts = new Set();
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      window.contexts.add(kind);
      return getContext.call(this, kind, options);
    };
  });
  await open(page, LAZY);
  await expect.poll(() => held.length).toBe(3);
  await page.evaluate('unmount()');
  await Promise.all(held.map((route) => route.continue()));
  // Importing them again resolves once the page's own imports have.
  await page.evaluate(
    `Promise.all([${held.map((route) => `import('${route.request().url()}')`)}]).then(() => {})`,
  );
  expect([await page.locator('canvas').count(), await page.evaluate('[...contexts]'), problems]).toEqual([
    0,
    ['2d'],
    [],
  ]);
});
