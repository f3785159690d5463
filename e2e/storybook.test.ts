import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../scripts/root.js';
import { folder, run } from './support/apps.js';
import { newPage, pixelsOf, serve } from './support/browse.js';

const site = join(folder, 'storybook');
beforeAll(async () => {
  await run(root, 'npm', 'run', 'build-storybook', '--', '--quiet', '--output-dir', site);
});

test.each(['TriangleBackground', 'TriangleMosaic', 'TessellatedGrid', 'FloatingTriangles', 'TriangleImage'])(
  'the playground of %s shuffles, copies and downloads',
  async (name) => {
    const { page, problems } = await newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    await page.goto(
      `${await serve(site)}/iframe.html?id=components-${name.toLowerCase()}--playground&args=opacity:0.9`,
    );
    await page.locator('canvas').waitFor();
    const press = (label) => page.getByRole('button', { name: label }).click();
    const clipboard = () => page.evaluate('navigator.clipboard.readText()');
    async function download(label) {
      const [file] = await Promise.all([page.waitForEvent('download'), press(label)]);
      return readFileSync(await file.path());
    }

    await press('Shuffle seed');
    await page.getByText('seed=').waitFor();
    await press('Copy JSX');
    await expect
      .poll(clipboard)
      .toMatch(new RegExp(`^<${name}\\s[^]*seed="\\w+"\\s+opacity=\\{0.9\\}\\s/>$`));
    await press('Copy CSS');
    await expect.poll(clipboard).toMatch(/^background: url\("data:image\/svg\+xml,.*path.*center \/ cover;$/);
    expect(String(await download('Download SVG'))).toContain('<polygon');
    await page.getByLabel('PNG width').fill('300');
    await page.getByLabel('PNG height').fill('100');
    expect(await pixelsOf(await download('Download PNG'))).toHaveLength(300 * 100 * 4);
    expect(problems).toEqual([]);
  },
);

test('a chosen file replaces the picture', async () => {
  const { page } = await newPage();
  await page.goto(`${await serve(site)}/iframe.html?id=components-triangleimage--playground`);
  await page
    .getByLabel('Choose a picture')
    .setInputFiles(join(import.meta.dirname, 'apps/vite/public/picture.svg'));
  await expect
    .poll(() => page.$eval('[role=img]', (host) => host.clientWidth / host.clientHeight))
    .toBeCloseTo(1.2, 1);
});

test('on every docs page, each drawing stays inside its own example', async () => {
  const { page, problems } = await newPage({ reducedMotion: 'reduce' });
  const url = await serve(site);
  const pages = Object.values(JSON.parse(readFileSync(join(site, 'index.json'), 'utf8')).entries).filter(
    ({ type }) => type === 'docs',
  );
  let drawings = 0;
  for (const { id } of pages) {
    await page.goto(`${url}/iframe.html?viewMode=docs&id=${id}`, { waitUntil: 'networkidle' });
    // The network can be idle long before a slow machine has rendered the examples.
    await page.locator('.sbdocs-content').waitFor();
    await expect.poll(() => page.locator('.sb-story > div:not(:has(.story))').count()).toBe(0);
    const inside = await page.$$eval('.story canvas', (canvases) =>
      canvases.map((canvas) => {
        const [own, example] = [canvas, canvas.closest('.story')].map((element) =>
          element.getBoundingClientRect(),
        );
        return own.top >= example.top - 1 && own.bottom <= example.bottom + 1;
      }),
    );
    expect(inside, id).not.toContain(false);
    drawings += inside.length;
  }
  expect([drawings > 80, problems]).toEqual([true, []]);
});
