import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../scripts/root.js';
import { folder, install, run, tarball, viteAndReact, viteApp } from './support/apps.js';
import { coloredShare, newPage, pixelsOf, serve } from './support/browse.js';
import { expectPresetsEntry } from './support/presets-entry.js';
import { carriesMuxer, expectVideoEntry } from './support/video-entry.js';

const tarballs = ['core', 'react'].map((name) => tarball.replace(/kit-(?=[\d.]+tgz$)/, `kit-${name}-`));

async function expectPicture(directory) {
  const { page, problems } = await newPage();
  await page.goto(await serve(directory));
  await expect.poll(() => coloredShare(page)).toBeGreaterThan(0.99);
  expect(problems).toEqual([]);
}

const bin = (name) => join(import.meta.dirname, 'node_modules/.bin', name);

async function expectWellPackaged(tarball) {
  expect(await run(folder, bin('publint'), 'run', '--strict', '--level', 'warning', tarball)).toContain(
    'All good',
  );
  expect(await run(folder, bin('attw'), tarball)).toContain('No problems found');
}

/** As Parcel does. Node too ignores `exports` when it is given a path rather than a name. */
function expectResolvedWithoutExports(app, name) {
  const require = createRequire(join(app, 'package.json'));
  const paths = Object.keys(require(`${name}/package.json`).exports);
  expect(paths.map((path) => require.resolve(join(app, 'node_modules', name, path)))).toEqual(
    paths.map((path) => require.resolve(name + path.slice(1))),
  );
}

test('every entry of both packages resolves without exports', async () => {
  const app = await install('workspace', tarballs);
  for (const name of ['core', 'react']) expectResolvedWithoutExports(app, `@triangle-kit/${name}`);
});

test.each([tarball, ...tarballs])('publint and arethetypeswrong pass (%#)', expectWellPackaged);

test.each([18, 19])(
  'a Vite app on React %i builds with no warning and shows the picture',
  async (version) => {
    const app = await viteApp(version);
    expect(readFileSync(join(app, 'build.log'), 'utf8')).not.toMatch(/warn|\[[A-Z_]{8,}\]/i);
    await expectPicture(join(app, 'dist'));
    expect(carriesMuxer(join(app, 'dist'))).toBe(false);
  },
);

test('core alone works in plain Node, by import and by require, and in a plain page', async () => {
  const app = await install('plain', [tarballs[0]]);
  expect(existsSync(join(app, 'node_modules/react'))).toBe(false);
  const body = `fs.writeFileSync(process.argv[2], kit.toSvg(kit.render(kit.lowPoly({ grid: 'circle', palette: ['teal', 'gold'] }), { width: 64, height: 32 })));
    console.log(new Mosaic().render().length > 1000);`;
  writeFileSync(
    join(app, 'a.mjs'),
    `import fs from 'node:fs'; import * as kit from '@triangle-kit/core'; import Mosaic from '@triangle-kit/core/triangle-mosaic'; ${body}`,
  );
  writeFileSync(
    join(app, 'b.cjs'),
    `const fs = require('node:fs'), kit = require('@triangle-kit/core'), Mosaic = require('@triangle-kit/core/triangle-mosaic').default; ${body}`,
  );
  expect(await run(app, 'node', 'a.mjs', 'a.svg')).toBe('true\n');
  expect(await run(app, 'node', '--no-experimental-require-module', 'b.cjs', 'b.svg')).toBe('true\n');
  const [imported, required] = ['a.svg', 'b.svg'].map((name) => readFileSync(join(app, name)));
  expect(required).toEqual(imported);
  expect((await pixelsOf(imported)).filter((value, i) => i % 4 === 3 && value > 240)).toHaveLength(64 * 32);

  writeFileSync(
    join(app, 'index.html'),
    `<!doctype html><body style="margin:0;height:100vh"><script type="module">
      import { lowPoly, mount } from './node_modules/@triangle-kit/core/dist/standalone/index.js';
      mount(document.body, lowPoly({ drift: true }), { renderer: 'webgl' });
    </script>`,
  );
  await expectPicture(app);
});

test('the video entry works from the tarball', async () => {
  await expectVideoEntry(await install('video', [tarballs[0], viteAndReact(19)[0]]), '@triangle-kit/core');
});

test('the presets entry works from the tarball', async () => {
  await expectPresetsEntry(
    await install('presets', [tarballs[0], viteAndReact(19)[0]]),
    '@triangle-kit/core',
  );
});

test('from a git URL, the root package gives the React kit and the core', async () => {
  // A repository of the files as they are now, committed or not.
  const repository = join(folder, 'repository');
  const files = (await run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard'))
    .trim()
    .split('\n');
  for (const file of files.filter((name) => existsSync(join(root, name))))
    cpSync(join(root, file), join(repository, file));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Test',
  );

  const app = await install('git', [`git+file://${repository}`, ...viteAndReact(19)], 'vite');
  await run(app, 'npx', 'vite', 'build');
  await expectPicture(join(app, 'dist'));
  expect(carriesMuxer(join(app, 'dist'))).toBe(false);

  const names =
    '[a.TriangleBackground, b.lowPoly, c.TriangleSvg, d.default, e.TriangleTerrain].every(Boolean)';
  const entries = ['', '/core', '/server', '/core/triangle-mosaic', '/lazy'].map(
    (path) => `triangle-kit${path}`,
  );
  for (const [type, load] of [
    ['module', 'await import'],
    ['commonjs', 'require'],
  ]) {
    const code = `const [a, b, c, d, e] = [${entries.map((entry) => `${load}('${entry}')`)}]; console.log(${names})`;
    expect(await run(app, 'node', `--input-type=${type}`, '-e', code)).toBe('true\n');
  }
  await expectVideoEntry(app, 'triangle-kit/core');
  await expectPresetsEntry(app, 'triangle-kit/core');
  await run(root, 'tar', '-czf', join(app, 'root.tgz'), '-C', join(app, 'node_modules'), 'triangle-kit');
  await expectWellPackaged(join(app, 'root.tgz'));
});
