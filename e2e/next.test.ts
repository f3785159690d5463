import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { env, install, run, tarball } from './support/apps.js';
import { coloredShare, newPage, startServer } from './support/browse.js';
import { expectHero, HERO } from './support/manual.js';

let app;
let url;
let stopNext;

const startNext = (mode, onEnd) =>
  startServer(
    process.execPath,
    (port) => [join(app, 'node_modules/next/dist/bin/next'), mode, '-H', '127.0.0.1', '-p', `${port}`],
    { cwd: app, env },
    onEnd,
  );

beforeAll(async () => {
  app = await install(
    'next',
    [tarball, 'next@16.5.2', 'next-themes@0.4.6', 'react@19', 'react-dom@19'],
    'next',
  );
  writeFileSync(join(app, 'app/readme/hero.jsx'), HERO);
  await run(app, 'npx', 'next', 'build');
  url = await startNext('start', (stop) => (stopNext = stop));
});
afterAll(() => stopNext?.());

test("the README's first example works as a server component", () => expectHero(new URL('readme', url).href));

const boxesOf = (page) =>
  page.$$eval('main > *', (elements) => elements.map((element) => element.getBoundingClientRect().toJSON()));
const hydrated = (page) => expect.poll(() => page.locator('canvas').count()).toBe(5);
/** The player's own box, beside it, is hidden from screen readers. */
const PLACEHOLDER = '[data-triangle-layer] > :not([aria-hidden])';
const placeholderGone = (page) => expect.poll(() => page.locator(PLACEHOLDER).count()).toBe(0);

test('with JavaScript off the placeholder shows, and hydration shifts nothing', async () => {
  const { page: plain } = await newPage({ javaScriptEnabled: false });
  await plain.goto(url);
  expect(await coloredShare(plain)).toBeGreaterThan(0.97);
  expect(await plain.locator(PLACEHOLDER).count()).toBe(6);
  expect(await plain.locator('#circle polygon').count()).toBeGreaterThan(10);

  const { page, problems } = await newPage();
  await page.goto(url);
  await hydrated(page);
  await placeholderGone(page);
  expect(await coloredShare(page)).toBeGreaterThan(0.97);
  expect(await boxesOf(page)).toEqual(await boxesOf(plain));
  expect([await page.locator('#circle [data-triangle-layer] svg').count(), problems]).toEqual([1, []]);
});

/** A response may still be on its way when its page closes. */
const textOf = (response) => response.text().catch(() => '');

test('a page gets only the components that it uses', async () => {
  const { page } = await newPage();
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(textOf(response)));
  await page.goto(url);
  await hydrated(page);
  await placeholderGone(page);
  const code = (await Promise.all(scripts)).join();
  expect(['xResolution', 'createImageBitmap', 'aria-haspopup'].map((text) => code.includes(text))).toEqual([
    true,
    false,
    false,
  ]);
});

test('the lazy entry brings no player up front, and no pattern that is not reached', async () => {
  const { page, problems } = await newPage();
  const scripts = new Map();
  page.on(
    'response',
    (response) =>
      response.url().endsWith('.js') && scripts.set(new URL(response.url()).pathname, textOf(response)),
  );
  const html = await (await page.goto(new URL('lazy', url).href)).text();
  /** Whether the scripts hold the player, and terrain. */
  async function holds(isWanted) {
    const code = (await Promise.all([...scripts].filter(isWanted).map(([, text]) => text))).join();
    return ['putImageData', 'skyTones'].map((text) => code.includes(text));
  }
  await expect.poll(() => page.locator(PLACEHOLDER).count()).toBe(1);
  expect(await holds(([path]) => html.includes(path))).toEqual([false, false]);
  expect(await holds(() => true)).toEqual([true, false]);

  await page.evaluate('scrollTo(0, 3000)');
  await placeholderGone(page);
  expect([await holds(() => true), await page.locator('canvas').count(), problems]).toEqual([
    [true, true],
    2,
    [],
  ]);
});

test('the placeholder stays until the code for its layout has arrived', async () => {
  const { page } = await newPage();
  const held = [];
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes('_hullPrev')) held.push(() => route.fulfill({ response }));
    else await route.fulfill({ response });
  });
  await page.goto(url, { waitUntil: 'commit' });
  await hydrated(page);
  await expect.poll(() => held.length).toBe(1);
  expect(await page.locator('#circle svg[width] polygon').count()).toBeGreaterThan(10);

  await held[0]();
  await placeholderGone(page);
  expect(await page.locator('#circle path').count()).toBeGreaterThan(10);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('TriangleImage and useTriangles are built ahead, and draw with a seed of their own', async () => {
  const { page, problems } = await newPage();
  const response = await page.goto(new URL('random', url).href);
  expect(response.headers()['x-nextjs-prerender']).toBeDefined();
  const [, built] = /<output>(.*?)<\/output>/.exec(await response.text());
  await expect.poll(() => page.locator('canvas').count()).toBe(1);
  expect(await page.textContent('output')).not.toBe(built);
  expect(problems).toEqual([]);
});

test.each(['light', 'dark'])(
  'under next-themes the %s twin shows before and after scripts',
  async (colorScheme) => {
    const { page, problems } = await newPage({ colorScheme });
    const held = [];
    await page.route('**/*.js', (route) => held.push(route));
    await page.goto(new URL('themed', url).href, { waitUntil: 'domcontentloaded' });

    async function expectTeal() {
      const { data } = PNG.sync.read(await page.screenshot());
      const sums = [0, 0, 0, 0];
      data.forEach((byte, i) => (sums[i % 4] += byte / (data.length / 4)));
      const [red, green, blue] = sums;
      expect(green > 150 ? 'light' : 'dark').toBe(colorScheme);
      expect(Math.min(green, blue) - red).toBeGreaterThan(30);
    }

    await expectTeal();
    expect(await page.locator('canvas').count()).toBe(0);
    await page.route('**/*.js', (route) => route.continue());
    await Promise.all(held.map((route) => route.continue()));
    await placeholderGone(page);
    await expectTeal();
    expect(problems).toEqual([]);
  },
);

test('next/og draws a title over TriangleSvg', async () => {
  const response = await fetch(new URL('titled/hello', url));
  const { width, height, data } = PNG.sync.read(Buffer.from(await response.arrayBuffer()));
  const colors = new Uint32Array(Uint8Array.from(data).buffer);
  expect([width, height, colors.every((color) => color >>> 24 === 255)]).toEqual([1200, 630, true]);
  expect(colors.filter((color) => color === 0xffffffff).length).toBeGreaterThan(2000);
  // The top rows have no text.
  expect(new Set(colors.subarray(0, width * 100)).size).toBeGreaterThan(100);
});

test('a route serves a seeded social image, the same from Node and from the edge runtime', async () => {
  const [first, again, other, edge] = await Promise.all(
    ['cover/hello', 'cover/hello', 'cover/world', 'edge-cover/hello'].map(async (path) => {
      const response = await fetch(new URL(path, url));
      expect([response.status, response.headers.get('content-type')], path).toEqual([200, 'image/png']);
      expect(response.headers.has('x-edge-runtime'), path).toBe(path.startsWith('edge'));
      return PNG.sync.read(Buffer.from(await response.arrayBuffer()));
    }),
  );
  expect([first.width, first.height]).toEqual([1200, 630]);
  expect(first.data.every((value, i) => i % 4 < 3 || value === 255)).toBe(true);
  expect([again, other, edge].map(({ data }) => data.equals(first.data))).toEqual([true, false, true]);
});

// Only a development build of React compares attributes.
test('in development there is no hydration warning', async () => {
  const { page, problems } = await newPage();
  await page.goto(await startNext('dev'));
  await hydrated(page);
  await placeholderGone(page);
  expect(problems).toEqual([]);
});
