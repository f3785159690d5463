// What the packed `triangle-kit` holds, and whether it is ready to publish.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../package.json';
import { readManifest } from '../scripts/entries.js';
import { root } from '../scripts/root.js';
import { folder, install, makeOnce, run, tarball, viteApp, workspaceTarballs } from './support/apps.js';
import { coloredShare, newPage, pixelsOf, serve } from './support/browse.js';
import { codeBlocks, commands, expectHero } from './support/manual.js';
import { expectPresetsEntry } from './support/presets-entry.js';
import { buildStorybook, site } from './support/storybook.js';
import { carriesMuxer, expectVideoEntry } from './support/video-entry.js';
import { expectWellPackaged } from './support/well-packaged.js';

async function expectPicture(url) {
  const { page, problems } = await newPage();
  await page.goto(url);
  await expect.poll(() => coloredShare(page)).toBeGreaterThan(0.99);
  expect(problems).toEqual([]);
}

/** A project with nothing but the tarball, and so no React. */
const plainApp = () => makeOnce(join(folder, 'plain'), () => install('plain', [tarball]));

test.each([tarball, ...workspaceTarballs])('publint and arethetypeswrong pass (%#)', expectWellPackaged);

test('it has no scripts, and the version and outside dependencies of the workspace packages', async () => {
  const packed = readManifest(join(await plainApp(), 'node_modules/triangle-kit'));
  const [core, react] = ['core', 'react'].map((name) => readManifest(join(root, 'packages', name)));
  const { [core.name]: coreRange, ...dependencies } = { ...core.dependencies, ...react.dependencies };
  expect(packed.scripts).toBeUndefined();
  expect(packed.dependencies).toEqual(dependencies);
  expect([core.version, react.version, coreRange]).toEqual([
    packed.version,
    packed.version,
    `^${packed.version}`,
  ]);
});

test("a dry run of the manual's publish command has no complaint about the package", async () => {
  const line = commands('docs/install.md', 'Publishing')[0].find((text) => text.startsWith('npm publish'));
  // With an empty cache and no network, it cannot matter which versions are published already.
  const output = await run(folder, 'sh', '-c', `${line} --dry-run --offline --cache=empty-cache`);
  expect(output).toContain(`+ triangle-kit@${manifest.version}`);
  expect(
    output
      .split('\n')
      .filter((text) => /warn|error/.test(text.slice(0, 12)) && !/logged in|Unknown \w+ config/.test(text)),
  ).toEqual([]);
});

// As Parcel does. Node too ignores `exports` when it is given a path rather than a name.
test('every entry point resolves without exports', async () => {
  const app = await install('workspace', [tarball, ...workspaceTarballs]);
  const require = createRequire(join(app, 'package.json'));
  for (const name of ['triangle-kit', '@triangle-kit/core', '@triangle-kit/react']) {
    const paths = Object.keys(require(`${name}/package.json`).exports);
    expect(paths.map((path) => require.resolve(join(app, 'node_modules', name, path)))).toEqual(
      paths.map((path) => require.resolve(name + path.slice(1))),
    );
    for (const path of paths) expect(Object.keys(require(name + path.slice(1))), path).not.toEqual([]);
  }
});

test.each([18, 19])(
  'a Vite app on React %i builds with no warning and shows the picture',
  async (version) => {
    const app = await viteApp(version);
    expect(readFileSync(join(app, 'build.log'), 'utf8')).not.toMatch(/warn|\[[A-Z_]{8,}\]/i);
    await expectPicture(await serve(join(app, 'dist')));
    expect(carriesMuxer(join(app, 'dist'))).toBe(false);
  },
);

test('core works in Node with no React, by import and by require', async () => {
  const app = await plainApp();
  expect(existsSync(join(app, 'node_modules/react'))).toBe(false);
  const body = `fs.writeFileSync(process.argv[2], kit.toSvg(kit.render(kit.lowPoly({ grid: 'circle', palette: ['teal', 'gold'] }), { width: 64, height: 32 })));
    console.log(new Mosaic().render().length > 1000);`;
  writeFileSync(
    join(app, 'a.mjs'),
    `import fs from 'node:fs'; import * as kit from 'triangle-kit/core'; import Mosaic from 'triangle-kit/core/triangle-mosaic'; ${body}`,
  );
  writeFileSync(
    join(app, 'b.cjs'),
    `const fs = require('node:fs'), kit = require('triangle-kit/core'), Mosaic = require('triangle-kit/core/triangle-mosaic').default; ${body}`,
  );
  expect(await run(app, 'node', 'a.mjs', 'a.svg')).toBe('true\n');
  expect(await run(app, 'node', '--no-experimental-require-module', 'b.cjs', 'b.svg')).toBe('true\n');
  const [imported, required] = ['a.svg', 'b.svg'].map((name) => readFileSync(join(app, name)));
  expect(required).toEqual(imported);
  expect((await pixelsOf(imported)).filter((value, i) => i % 4 === 3 && value > 240)).toHaveLength(64 * 32);
});

test("with no bundler, the standalone folder draws the manual's hero, and WebGL", async () => {
  const pages = join(folder, 'no-bundler');
  cpSync(
    join(await plainApp(), 'node_modules/triangle-kit/dist/core/standalone'),
    join(pages, 'standalone'),
    { recursive: true },
  );
  writeFileSync(join(pages, 'index.html'), codeBlocks('docs/install.md', 'With no bundler', 'html')[0]);
  writeFileSync(
    join(pages, 'webgl.html'),
    `<!doctype html><body style="margin:0;height:100vh"><script type="module">
      import { lowPoly, mount } from './standalone/index.js';
      mount(document.body, lowPoly({ drift: true }), { renderer: 'webgl' });
    </script>`,
  );
  const url = await serve(pages);
  await expectHero(url);
  await expectPicture(`${url}/webgl.html`);
});

test('the video and presets entry points work from TypeScript, Node and Vite', async () => {
  const app = await install('entries', [tarball, `vite@${manifest.devDependencies.vite}`]);
  await expectVideoEntry(app, 'triangle-kit/core');
  await expectPresetsEntry(app, 'triangle-kit/core');
});

test('the static Storybook works under a sub-path, and so do the links that the studio copies', async () => {
  await buildStorybook();
  cpSync(site, join(folder, 'host/tools/triangles'), { recursive: true });
  const base = `${await serve(join(folder, 'host'))}/tools/triangles/`;
  const { page } = await newPage({
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page.setDefaultTimeout(120_000);
  const strays = [];
  page.on('response', (response) => {
    const url = response.url();
    if (url.startsWith('http') && (response.status() >= 400 || !url.startsWith(base))) strays.push(url);
  });
  await page.goto(base);
  const frame = page.frameLocator('#storybook-preview-iframe');
  await frame.locator('.picture canvas').first().waitFor();
  await frame.getByRole('button', { name: 'Copy link' }).press('Enter');
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toContain(`${base}?path=`);

  await frame.getByRole('link', { name: 'Docs', exact: true }).click();
  await frame.getByRole('heading', { name: 'Get started' }).waitFor();
  await frame
    .locator('.sbdocs-content img')
    .first()
    .evaluate((picture) => picture.decode());
  expect([page.url().startsWith(base), strays]).toEqual([true, []]);
});
