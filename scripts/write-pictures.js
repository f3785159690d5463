// Photographs stories for the README and the manual, so that its pictures are the components themselves.
// It takes them all, or those that are named.
import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { chromiumOptions } from './find-browser.js';
import { root } from './root.js';

const BLOCK = { width: 800, height: 450 };

/** @type {Record<string, [story: string, size: typeof BLOCK, quality?: number]>} */
const PICTURES = {
  hero: ['recipes--hero-in-two-themes', { width: 1600, height: 500 }],
  pages: ['showcase--in-your-brand', { width: 1600, height: 668 }],
  presets: ['presets--gallery', { width: 1758, height: 1296 }, 80],
  'triangle-background': ['effects--waves', BLOCK],
  'triangle-mosaic': ['components-trianglemosaic--color-space', BLOCK],
  'tessellated-grid': ['components-tessellatedgrid--power-up-screen', BLOCK],
  'floating-triangles': ['components-floatingtriangles--palette', BLOCK],
  'triangle-terrain': ['components-triangleterrain--mountains', BLOCK],
  'triangle-network': ['components-trianglenetwork--default', BLOCK],
  'triangle-image': ['components-triangleimage--few-triangles', BLOCK],
  'triangle-shape': ['components-triangleshape--tilt', { width: 740, height: 416 }],
  'triangle-text': ['components-triangletext--headline', { width: 800, height: 166 }],
  shapes: ['components-triangleshape--gallery', { width: 1400, height: 700 }],
  'expanding-card': ['showcase--card-gallery', { width: 1120, height: 630 }],
  triangles: ['components-triangles--your-own-pattern', BLOCK],
  'triangle-svg': ['components-trianglesvg--no-client-script', BLOCK],
  covers: ['showcase--article-covers', { width: 800, height: 498 }, 76],
  avatars: ['showcase--user-avatars', { width: 800, height: 238 }, 80],
  avoid: ['making-way-for-text--tone', { width: 1000, height: 520 }, 80],
  'any-size': ['showcase--one-preset-at-any-size', { width: 1000, height: 660 }, 80],
  pause: ['components-motiontoggle--in-a-hero', { width: 1000, height: 368 }, 80],
  'social-image': ['showcase--social-preview', { width: 1000, height: 525 }, 80],
  'own-effect': ['effects--your-own-effect', BLOCK, 80],
  'sticky-nav': ['recipes--hero-under-a-sticky-nav', { width: 1000, height: 500 }, 80],
  'hover-cards': ['recipes--cards-that-light-up', { width: 900, height: 200 }],
  divider: ['showcase--section-divider', { width: 800, height: 590 }, 80],
};

const named = process.argv.slice(2);

execSync('npx storybook build --quiet', { cwd: root, stdio: 'ignore' });
const server = await preview({ configFile: false, root, build: { outDir: 'storybook-static' } });
const browser = await chromium.launch({ ...chromiumOptions(), ignoreDefaultArgs: [] });
mkdirSync(join(root, 'docs/pictures'), { recursive: true });

for (const [name, [story, viewport, quality = 88]] of Object.entries(PICTURES)) {
  if (named.length && !named.includes(name)) continue;
  // Reduced motion holds every animation at its start, so the pictures come out the same each time.
  const page = await browser.newPage({ viewport, reducedMotion: 'reduce' });
  await page.goto(`${server.resolvedUrls?.local[0]}iframe.html?id=${story}`, { waitUntil: 'networkidle' });
  await page.locator('.story :is([data-triangle-layer] canvas, img, svg polygon)').first().waitFor();
  await page.waitForFunction("!document.querySelector('[data-triangles-state=loading]')");
  if (name === 'hover-cards') await page.getByText('Monitor').hover();
  await page.screenshot({
    // A logo's plain image is still fading out.
    animations: 'disabled',
    path: join(root, `docs/pictures/${name}.jpg`),
    quality,
    // The README's grid shows the components alone.
    style: viewport === BLOCK ? 'h1 { visibility: hidden }' : '',
  });
  await page.close();
}
await browser.close();
await server.close();
