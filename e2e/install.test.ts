// Runs the manual's install commands as they are written, with each package manager.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import manifest from '../package.json';
import { root } from '../scripts/root.js';
import { folder, makeOnce, run, tarball, workspaceTarballs } from './support/apps.js';
import { serve } from './support/browse.js';
import { codeBlocks, commands, expectHero, HERO } from './support/manual.js';
import { managersFor, runScript, shell } from './support/package-managers.js';
import { carriesMuxer } from './support/video-entry.js';
import { expectWellPackaged } from './support/well-packaged.js';

const [[PACK, WITH_NPM]] = commands('README.md', 'triangle-kit');
const [WITH_OTHERS, FROM_GIT] = commands('README.md', 'Install');
const FROM_TARBALL = [WITH_NPM, ...WITH_OTHERS];
const byManager = (lines) => lines.flatMap((line) => managersFor(line).map((manager) => [manager, line]));

/** A repository of the files as they are now, committed or not. It is never built. */
const repository = join(folder, 'repository');
let commit;

beforeAll(async () => {
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(repository, file));
  const git = (...parameters) =>
    run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...parameters);
  await git('init');
  await git('add', '.');
  await git('commit', '-m', 'Test');
  commit = (await git('rev-parse', 'HEAD')).trim();
});

/** A new Vite app that shows the README's first example. Nothing is installed in it yet. */
function newApp(name) {
  const app = join(folder, name.replaceAll(' ', '-'));
  cpSync(join(import.meta.dirname, 'apps/readme'), app, { recursive: true });
  writeFileSync(join(app, 'hero.tsx'), HERO);
  const packages = ['react', 'react-dom', 'vite', '@vitejs/plugin-react'];
  writeFileSync(
    join(app, 'package.json'),
    JSON.stringify({
      private: true,
      type: 'module',
      scripts: { build: 'vite build' },
      dependencies: Object.fromEntries(packages.map((name) => [name, manifest.devDependencies[name]])),
    }),
  );
  return app;
}

async function expectAppWorks(manager, app) {
  await runScript(manager, app, 'build');
  await expectHero(await serve(join(app, 'dist')));
  expect(carriesMuxer(join(app, 'dist'))).toBe(false);
}

const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => manifest.name + path.slice(1));

/** Loads entry points in Node, by `import` or `require`, and returns the names that each exports. */
async function exportsOf(app, entries, type) {
  const load = type === 'module' ? 'await import' : 'require';
  const lists = entries.map((entry) => `Object.keys(${load}('${entry}')).sort()`);
  return JSON.parse(
    await run(app, 'node', `--input-type=${type}`, '-e', `console.log(JSON.stringify([${lists}]))`),
  );
}

describe('from the tarball that a fresh clone makes', () => {
  const clone = join(folder, 'clone');
  beforeAll(async () => {
    await run(folder, 'git', 'clone', repository, clone);
    await shell(managersFor(PACK).at(-1), clone, PACK);
    expect(await run(clone, 'git', 'status', '--porcelain')).toBe('');
  });

  test.each(byManager(FROM_TARBALL))(
    '%s installs it with no script, and the app works',
    async (manager, line) => {
      const app = newApp(`tarball ${manager}`);
      cpSync(join(clone, basename(tarball)), join(app, basename(tarball)));
      expect(await shell(manager, app, line)).not.toMatch(/\bscripts?\b|postinstall|must be built/i);
      await expectAppWorks(manager, app);
    },
  );
});

describe('from a git URL', () => {
  const installFromGit = (manager, line) =>
    makeOnce(join(folder, `git-${manager.replace(' ', '-')}`), () =>
      shell(
        manager,
        newApp(`git ${manager}`),
        line.replaceAll('/path/to/triangle-kit', repository).replaceAll('COMMIT', commit),
      ),
    );

  test.each(byManager(FROM_GIT))('%s builds it, and the app works', async (manager, line) => {
    await expectAppWorks(manager, await installFromGit(manager, line));
  });

  test('it is well packaged, and each entry point exports all that its build does', async () => {
    const app = await installFromGit(...byManager(FROM_GIT)[0]);
    const built = ENTRIES.map((entry) => {
      const { types } = manifest.exports[entry.replace(manifest.name, '.')].import;
      return join(app, 'node_modules', manifest.name, types.replace('.d.ts', '.js'));
    });
    const expected = await exportsOf(app, built, 'module');
    expect(expected.flat()).toEqual(expect.arrayContaining(['TriangleBackground', 'lowPoly', 'default']));
    for (const type of ['module', 'commonjs']) expect(await exportsOf(app, ENTRIES, type)).toEqual(expected);

    await run(app, 'tar', '-czf', 'installed.tgz', '-C', 'node_modules', manifest.name);
    await expectWellPackaged(join(app, 'installed.tgz'));
  });
});

describe('by a route that cannot build it', () => {
  const WHY = 'triangle-kit was installed without being built. Install its tarball';

  test('after bun installs a git URL, Node and Vite say what to do', async () => {
    const app = newApp('unbuilt');
    await shell('bun', app, `bun add git+file://${repository}`);
    for (const entry of ENTRIES)
      for (const type of ['module', 'commonjs'])
        await expect(exportsOf(app, [entry], type)).rejects.toThrow(WHY);
    await expect(runScript('bun', app, 'build')).rejects.toThrow(WHY);
  });

  test("npm 11 refuses a clone's folder, and says what to do", async () => {
    const app = newApp('folder');
    writeFileSync(join(app, 'package.json'), '{}');
    await expect(shell('npm 11', app, `npm install ${repository}`)).rejects.toThrow(
      `Run \`${PACK}\` in the clone`,
    );
  });
});

describe('the two workspace packages', () => {
  const page = ['docs/install.md', 'The workspace packages'];
  const [yaml, json] = ['yaml', 'json'].map((language) => codeBlocks(...page, language)[0]);
  const [[, install]] = commands(...page);
  const files = install.replace('npm install ', '');

  test.each([
    ['npm 11', install, {}],
    ['pnpm', `pnpm add ${files}`, { 'pnpm-workspace.yaml': yaml }],
    ['Yarn 4', `yarn add ${files}`, { 'package.json': json }],
    ['bun', `bun add ${files}`, { 'package.json': json }],
  ])('install with %s, and the app works', async (manager, line, override) => {
    const app = newApp(`workspace ${manager}`);
    const own = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    for (const [name, text] of Object.entries(override))
      writeFileSync(
        join(app, name),
        name === 'package.json' ? JSON.stringify({ ...own, ...JSON.parse(text) }) : text,
      );
    for (const file of workspaceTarballs) cpSync(file, join(app, basename(file)));
    const names = HERO.replace('triangle-kit/core', '@triangle-kit/core').replace(
      'triangle-kit/lazy',
      '@triangle-kit/react/lazy',
    );
    writeFileSync(join(app, 'hero.tsx'), names);
    await shell(manager, app, line);
    await expectAppWorks(manager, app);
  });
});
