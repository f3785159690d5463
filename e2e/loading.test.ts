// What a page that Vite has built downloads, and when.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { presets } from '../packages/core/src/presets.js';
import { chromiumOptions } from '../scripts/find-browser.js';
import { root } from '../scripts/root.js';
import { makeOnce, run, viteApp } from './support/apps.js';
import { coloredShare, newPage, pixelsOf, serve } from './support/browse.js';

const SMALL = { viewport: { width: 320, height: 240 } };
const CHUNKS = (url) => /assets\/(?!page-)/.test(url.pathname);
const PLACEHOLDER = '[data-triangle-layer] > :not([aria-hidden])';

/** The folder of the Vite app's server-rendered page, which uses the lazy entry. */
async function lazyPage(version) {
  const app = join(await viteApp(version), 'lazy');
  return makeOnce(join(app, 'dist'), async () => {
    const vite = (...parameters) => run(app, '../node_modules/.bin/vite', 'build', ...parameters);
    expect(await vite()).not.toMatch(/warn|\[[A-Z_]{8,}\]/i);
    await vite('--ssr', 'server.jsx', '--outDir', 'server');
    await run(app, 'node', 'server/server.js', 'dist/index.html');
  });
}

test.each([18, 19])(
  'on React %i, the lazy entry keeps its placeholder until its one round of requests is over',
  async (version) => {
    const dist = await lazyPage(version);
    const { page, problems } = await newPage(SMALL);
    const held = [];
    await page.route(CHUNKS, (route) => held.push(route));
    await page.goto(await serve(dist), { waitUntil: 'commit' });
    await expect.poll(() => held.length).toBeGreaterThan(0);
    await page.evaluate("greet('you')");
    await expect.poll(() => page.textContent('h1')).toBe('Hello you');
    expect(await coloredShare(page)).toBeGreaterThan(0.9);

    // The page has asked for all of these before any has arrived.
    const asked = await page.$$eval('link[rel=modulepreload]', (links) => links.map(({ href }) => href));
    await page.route(CHUNKS, (route) =>
      asked.includes(route.request().url()) ? route.continue() : route.abort(),
    );
    await Promise.all(held.map((route) => route.continue()));
    await page.waitForSelector('[data-triangles-state=ready]');
    await expect.poll(() => page.locator(PLACEHOLDER).count()).toBe(0);
    expect([await page.locator('canvas').count(), problems]).toEqual([1, []]);
    expect(asked.filter((url) => /delaunay|to-blob|svg|pointer|morph/.test(url))).toEqual([]);
  },
);

test('under a policy that blocks inline styles, only the placeholder is lost', async () => {
  const { page } = await newPage(SMALL);
  await page.goto(await serve(await lazyPage(19), { 'content-security-policy': "style-src 'self'" }));
  await page.waitForSelector('[data-triangles-state=ready]');
  expect((await page.locator('canvas').boundingBox()).height).toBe(SMALL.viewport.height);
  expect(await coloredShare(page)).toBeGreaterThan(0.7);
});

test("the manual's screenshot test waits for the picture, and is stable", async () => {
  const app = join(await viteApp(19), 'screenshots');
  const manual = readFileSync(join(root, 'docs/testing.md'), 'utf8');
  const runner = join(root, 'node_modules/playwright');
  const use = { ...SMALL, baseURL: await serve(await lazyPage(19)), launchOptions: chromiumOptions() };
  mkdirSync(app, { recursive: true });
  writeFileSync(
    join(app, 'page.spec.mjs'),
    /```js\n(.*?)```/s.exec(manual)[1].replace('@playwright/test', `${runner}/test.mjs`),
  );
  const config = { use, timeout: 120_000, snapshotPathTemplate: 'baseline.png' };
  writeFileSync(join(app, 'playwright.config.mjs'), `export default ${JSON.stringify(config)};`);
  const playwright = (...flags) => run(app, 'node', `${runner}/cli.js`, 'test', ...flags);
  await playwright('--update-snapshots');
  expect(await playwright('--repeat-each=2', '--workers=1')).toContain('2 passed');

  const { page } = await newPage({ ...SMALL, reducedMotion: 'reduce' });
  await page.route(CHUNKS, (route) => route.abort());
  await page.goto(use.baseURL);
  const placeholder = await pixelsOf(await page.screenshot());
  const baseline = await pixelsOf(readFileSync(join(app, 'baseline.png')), SMALL.viewport);
  const changed = baseline.filter((byte, i) => Math.abs(byte - placeholder[i]) > 8);
  expect(changed.length / baseline.length).toBeGreaterThan(0.05);
});

test('the lazy entry brings no player up front, and one preset brings no other', async () => {
  const assets = join(await lazyPage(19), 'assets');
  const read = (start) =>
    readdirSync(assets)
      .flatMap((name) => (name.startsWith(start) ? readFileSync(join(assets, name), 'utf8') : []))
      .join();
  expect([read('page-').includes('putImageData'), read('').includes('putImageData')]).toEqual([false, true]);
  const backgrounds = presets.filter(
    ({ options }) => options.background && !/^#(.)\1*$/.test(options.background),
  );
  const code = read('');
  expect(
    backgrounds.filter(({ options }) => code.includes(options.background)).map(({ name }) => name),
  ).toEqual(['nebula']);
});

test('if the code of the lazy entry cannot load, the placeholder and the page stay', async () => {
  const { page } = await newPage(SMALL);
  await page.route(CHUNKS, (route) => route.abort());
  await page.goto(await serve(await lazyPage(19)));
  await expect.poll(() => page.evaluate('window.reported')).toContain('did not load');
  await page.evaluate("greet('anyway')");
  await expect.poll(() => page.textContent('h1')).toBe('Hello anyway');
  expect(await coloredShare(page)).toBeGreaterThan(0.9);
});
