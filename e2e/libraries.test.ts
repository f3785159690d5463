import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import puppeteer from 'puppeteer-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { findOnPath } from '../scripts/find-browser.js';
import { install, run, tarball, viteAndReact } from './support/apps.js';
import { newPage, pixelsOf, serve } from './support/browse.js';

const LIBRARIES = [
  '@emotion/react@11.14.0',
  '@emotion/styled@11.14.1',
  '@mui/material@9.6.0',
  '@radix-ui/react-dialog@1.3.6',
  '@radix-ui/react-select@2.5.1',
  'embla-carousel-react@8.6.0',
  'lenis@1.3.30',
  'swiper@14.5.0',
];

let app;
beforeAll(async () => {
  app = await install('libraries', [tarball, ...viteAndReact(19), ...LIBRARIES], 'libraries');
  await run(app, 'node_modules/.bin/vite', 'build');
});

const addressOf = async (query) => `${await serve(join(app, 'dist'))}/?${new URLSearchParams(query)}`;

async function visit(query, options) {
  const { page, problems } = await newPage(options);
  await page.goto(await addressOf(query));
  const part = (name) => page.locator(`[data-part=${name}]`);
  const frames = () =>
    page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  const count = (selector) => frames().then(() => page.locator(selector).count());

  /** Turns the wheel in the middle of the window, until `measure` shows that something has scrolled. */
  async function expectWheelToMove(measure) {
    await page.mouse.move(500, 650);
    await expect.poll(() => page.mouse.wheel(0, 300).then(measure)).toBeGreaterThan(0);
  }
  return {
    page,
    problems,
    part,
    frames,
    count,
    expectArticleToScroll: () => expectWheelToMove(() => part('panel').evaluate((panel) => panel.scrollTop)),
    expectPageToScroll: () => expectWheelToMove(() => page.evaluate('scrollY')),
  };
}

test.each(['Radix Dialog', 'MUI Drawer'])(
  'in a %s, selects in the article work, and each Escape closes one thing',
  async (name) => {
    const { page, problems, part, count, expectArticleToScroll, expectPageToScroll } = await visit({
      page: name,
    });
    const layers = () => Promise.all(['[role=listbox]', ':modal', '#outer'].map(count));
    await part('card').click();
    await page.keyboard.press('Escape');
    expect(await layers()).toEqual([0, 0, 1]);
    expect((await page.evaluate('heard')).slice(-2)).toEqual(['card Escape', 'ancestor Escape']);

    await part('card').click();
    for (const select of [page.locator('#radix'), page.locator('#mui')]) {
      await select.click();
      await page.getByRole('option', { name: 'Pear' }).click();
      await expect.poll(layers).toEqual([0, 1, 1]);
      expect(await select.textContent()).toBe('Pear');
      await select.click();
      await page.locator('[role=option]:focus').waitFor();
      await page.keyboard.press('Escape');
      await expect.poll(layers).toEqual([0, 1, 1]);
    }
    await expectArticleToScroll();

    await page.keyboard.press('Escape');
    expect(await layers()).toEqual([0, 0, 1]);
    await page.keyboard.press('Escape');
    await expect.poll(layers).toEqual([0, 0, 0]);
    await expectPageToScroll();
    expect(problems).toEqual([]);
  },
);

test('opened from an MUI Menu, it holds the page after the menu lets go, and then frees it', async () => {
  const { page, part, count, expectPageToScroll } = await visit({ page: 'MUI Menu' });
  await page.getByText('More').click();
  await page.getByText('Read', { exact: true }).click();
  await expect.poll(() => count('[role=menu]')).toBe(0);
  expect.soft(await page.evaluate('getComputedStyle(document.body).overflowY')).toBe('hidden');
  await part('close').click();
  await expectPageToScroll();
  expect(await count('[data-part=card]:focus')).toBe(1);
});

test.each(['Embla', 'Swiper'])(
  'in %s, a mouse, a finger and the wheel belong to the article',
  async (kind) => {
    const { page, problems, part, frames, expectArticleToScroll } = await visit(
      { page: 'carousel', kind },
      { hasTouch: true },
    );
    const touch = await page.context().newCDPSession(page);
    const HANDS = {
      async mouse(y) {
        await page.mouse.move(650, y);
        await page.mouse.down();
        await page.mouse.move(300, y, { steps: 3 });
        return () => page.mouse.up();
      },
      async finger(y) {
        for (const [type, x] of [
          ['touchStart', 650],
          ['touchMove', 550],
          ['touchMove', 400],
          ['touchMove', 300],
        ])
          await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
        return () => touch.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
      },
    };
    const boxOf = (selector) => page.locator(selector).first().boundingBox();

    /** Whether each slide has left its place by the end of a drag to the left. */
    async function drag(hand, over, slides) {
      const before = await Promise.all(slides.map(boxOf));
      const letGo = await HANDS[hand]((await boxOf(over)).y + 10);
      await frames();
      const after = await Promise.all(slides.map(boxOf));
      await letGo();
      return after.map(({ x }, index) => x < before[index].x);
    }

    await part('card').click();
    await page.evaluate('heard.length = 0');
    expect(await drag('mouse', 'article > p', ['#outer'])).toEqual([false]);
    expect(await page.evaluate('String(getSelection())')).toContain('enough words');
    await page.keyboard.press('a');
    expect(await page.evaluate('heard')).toEqual(
      ['mousedown', 'click', 'a'].flatMap((event) => [`card ${event}`, `ancestor ${event}`]),
    );
    expect(await drag('finger', 'article > p', ['#outer'])).toEqual([false]);
    expect(await drag('mouse', '#inner', ['#outer', '#inner'])).toEqual([false, true]);
    await expectArticleToScroll();
    await page.keyboard.press('Escape');
    expect((await boxOf('#outer')).x).toBe(0);
    expect(await drag('mouse', '#outer', ['#outer'])).toEqual([true]);
    expect(problems).toEqual([]);
  },
);

test('in Swiper, the keys scroll an open article, and move the carousel once it has closed', async () => {
  const { page, part } = await visit({ page: 'carousel', kind: 'Swiper' });
  const slide = () => page.$eval('.swiper', ({ swiper }) => swiper.activeIndex);
  await part('card').click();
  await part('heading').click();
  await page.keyboard.press('PageDown');
  await expect.poll(() => part('panel').evaluate((panel) => panel.scrollTop)).toBeGreaterThan(0);
  expect(await slide()).toBe(0);
  await page.keyboard.press('Escape');
  await page.keyboard.press('PageDown');
  expect(await slide()).toBe(1);
});

test('under Lenis, the wheel scrolls the article and not the page', async () => {
  const { page, part, expectArticleToScroll, expectPageToScroll } = await visit({ page: 'Lenis' });
  await page.locator('html.lenis').waitFor();
  await part('card').click();
  await expectArticleToScroll();
  expect(await page.evaluate('scrollY')).toBe(0);
  await part('close').click();
  await expectPageToScroll();
});

test.each(['plain', 'Radix Dialog'])(
  'an open card prints its whole article, and only that (%s)',
  async (name) => {
    const { page, part, count, expectArticleToScroll } = await visit({ page: name });
    const printed = async () => String(execFileSync('pdftotext', ['-', '-'], { input: await page.pdf() }));
    await part('card').click();
    await expectArticleToScroll();
    const text = await printed();
    expect(text.match(/(?<=Paragraph )\d+/g).map(Number)).toEqual(
      Array.from({ length: 80 }, (_, i) => i + 1),
    );
    expect(text).not.toMatch(/The rest of the page|Stories|\f\s*\f/);
    expect(await count(':modal')).toBe(1);
    expect(await part('panel').evaluate((panel) => panel.scrollTop)).toBeGreaterThan(0);
    await part('close').click();
    expect(await printed()).toContain('The rest of the page');
  },
);

/** A blue picture on another origin. Like S3, it sends CORS headers only when asked, and no `Vary`. */
async function servePicture() {
  const context = createCanvas(8, 8).getContext('2d');
  context.fillStyle = '#00f';
  context.fillRect(0, 0, 8, 8);
  const server = createServer(({ headers }, response) =>
    response
      .writeHead(200, {
        'content-type': 'image/png',
        'cache-control': 'max-age=3600',
        ...(headers.origin && { 'access-control-allow-origin': '*' }),
      })
      .end(context.canvas.toBuffer('image/png')),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/blue.png`;
}

/** The errors that the page's `TriangleImage` reported, or else its color. */
async function outcomeOn(page) {
  await page.waitForFunction('heard.length || document.querySelector("canvas")');
  const errors = await page.evaluate('heard');
  if (errors.length) return errors;
  return [...(await pixelsOf(await page.screenshot(), { x: 50, y: 50, width: 1, height: 1 }))];
}

test('TriangleImage shows a file that an img has cached without CORS', async () => {
  const src = await servePicture();
  const { page } = await visit({ page: 'plain' });
  await page.evaluate((src) => Object.assign(new Image(), { src }).decode(), src);
  await page.goto(new URL(`?${new URLSearchParams({ page: 'image', src })}`, page.url()).href);
  expect(await outcomeOn(page)).toEqual([0, 0, 255, 255]);
});

test('in Firefox that resists fingerprinting, TriangleImage says that it cannot read pixels', async () => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findOnPath('firefox-esr', 'firefox'),
    extraPrefsFirefox: { 'privacy.resistFingerprinting': true },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(await addressOf({ page: 'image', src: await servePicture() }));
  expect(await outcomeOn(page)).toEqual([expect.stringContaining('fingerprinting')]);
});
