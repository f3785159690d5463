// Builds both workspace packages, and `triangle-kit` from them. It needs no pnpm, because npm runs it
// in a bare clone during an install from git.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'vite';
import { findBrowserBuilds, importByCondition } from './browser-builds.js';
import { entriesOf, readManifest, writeEntryFolders } from './entries.js';
import { importThroughStubs } from './import-through-stubs.js';
import { assembleRoot } from './root-package.js';
import { root } from './root.js';

/**
 * The CommonJS build holds a copy of each dependency, because most are published as ES modules only.
 * These can be required, and stay outside it.
 */
const REQUIRABLE = ['@triangle-kit/core', 'mediabunny'];

/** The entry points of core that a page with no bundler can import, itself or through the React build. */
const STANDALONE = ['index', 'presets', 'internal'];

/** @type {import('vite').BuildEnvironmentOptions['rolldownOptions']} */
const SHARED = {
  // Inlined constants leave bare imports behind, about which users' bundlers warn.
  optimization: { inlineConst: false },
  onwarn(warning, warn) {
    // 'use client' does survive as the entry's first line; the end-to-end tests check that.
    // And a bundle that holds `render` has every lazy module up front on purpose.
    if (!['MODULE_LEVEL_DIRECTIVE', 'INEFFECTIVE_DYNAMIC_IMPORT'].includes(warning.code ?? '')) warn(warning);
  },
};

/**
 * Names a chunk after a module in it. The bundler calls `src/index.ts` by its folder.
 * @param {{ name: string }} chunk
 */
const chunkFileNames = ({ name }) => `${name === 'src' ? 'main' : name}-[hash].js`;

/**
 * Matches the imports of these packages, and of any file in them.
 * @param {string[]} names
 */
const importsOf = (names) => (/** @type {string} */ id) =>
  names.some((name) => `${id}/`.startsWith(`${name}/`));

/**
 * @param {string} folder
 * @param {import('vite').BuildEnvironmentOptions} options
 */
const bundle = (folder, options) =>
  build({
    configFile: false,
    root: folder,
    logLevel: 'warn',
    build: { target: 'es2022', minify: false, emptyOutDir: false, ...options },
  });

/**
 * An entry's variant for server components. Next.js ships all of a 'use client' module to the browser, so
 * there each export gets a boundary of its own, and a page pays only for those that it uses.
 * @param {string} esm
 * @param {string} entry
 */
function writeBoundaries(esm, entry) {
  const imports = [
    ...readFileSync(join(esm, `${entry}.js`), 'utf8').matchAll(
      /^(?:import|export) \{ (.*) \} from "\.\/(.*)";$/gm,
    ),
  ].flatMap(([, names, path]) => names.split(', ').map((name) => [name, path]));
  if (imports.length === 0) throw new Error(`Found no exports in the build of ${entry}.js.`);
  mkdirSync(join(esm, 'boundaries'), { recursive: true });
  for (const [name, path] of imports) {
    writeFileSync(
      join(esm, `boundaries/${entry}-${name}.js`),
      `"use client";\nexport { ${name} } from "../${path}";\n`,
    );
  }
  writeFileSync(
    join(esm, `boundaries/${entry}.js`),
    imports.map(([name]) => `export { ${name} } from "./${entry}-${name}.js";\n`).join(''),
  );
}

/** @param {'core' | 'react'} name */
async function buildPackage(name) {
  const folder = join(root, 'packages', name);
  const dist = join(folder, 'dist');
  const files = entriesOf(folder).map(([, { require }]) => basename(require, '.js'));
  const entry = Object.fromEntries(files.map((file) => [file, `src/${file}.ts`]));
  const { dependencies, peerDependencies = {} } = readManifest(folder);
  const peers = Object.keys(peerDependencies);
  const browserBuilds = findBrowserBuilds(join(folder, 'src'));
  rmSync(dist, { recursive: true, force: true });

  // One file for each module, so that a bundler drops whole files that a page does not use.
  await bundle(folder, {
    outDir: 'dist/esm',
    lib: { entry: [...Object.values(entry), ...browserBuilds.flatMap(({ both }) => both)], formats: ['es'] },
    rolldownOptions: {
      ...SHARED,
      external: importsOf([...peers, ...Object.keys(dependencies)]),
      plugins: [importByCondition(browserBuilds)],
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  });
  importThroughStubs(join(dist, 'esm'));
  if (name === 'react') for (const file of ['index', 'lazy']) writeBoundaries(join(dist, 'esm'), file);

  await bundle(folder, {
    outDir: 'dist/cjs',
    lib: { entry, formats: ['cjs'] },
    rolldownOptions: {
      ...SHARED,
      external: importsOf([...peers, ...REQUIRABLE]),
      output: {
        entryFileNames: '[name].js',
        chunkFileNames,
        exports: 'named',
        esModule: true,
        dynamicImportInCjs: false,
      },
    },
  });
  writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', join(folder, 'tsconfig.build.json')], { stdio: 'inherit' });
  for (const file of readdirSync(join(dist, 'esm'), { recursive: true, encoding: 'utf8' })) {
    if (file.endsWith('.d.ts')) cpSync(join(dist, 'esm', file), join(dist, 'cjs', file));
  }

  if (name === 'core') {
    // For a page with no bundler: every import is relative.
    await bundle(folder, {
      outDir: 'dist/standalone',
      lib: { entry: STANDALONE.flatMap((file) => entry[file] ?? []), formats: ['es'] },
      rolldownOptions: {
        onwarn: SHARED?.onwarn,
        output: { entryFileNames: '[name].js', chunkFileNames, minify: true },
      },
    });
    cpSync(join(root, 'NOTICE'), join(dist, 'NOTICE'));
  }
  cpSync(join(root, 'LICENSE'), join(dist, 'LICENSE'));
  writeEntryFolders(folder, entriesOf(folder));
}

await buildPackage('core');
await buildPackage('react');
assembleRoot();
console.log('Built packages/core/dist, packages/react/dist and dist.');
