// `triangle-kit`, the package that users install, holds the builds of both workspace packages.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { entriesOf, readManifest, writeEntryFolders, writeManifest } from './entries.js';
import { GUARDS, guardEntries } from './guard-entries.js';
import { root } from './root.js';

/** Each workspace package, and its path in `triangle-kit`. */
const PACKAGES = { core: './core', react: '.' };

/** An entry point that only the other workspace package imports. */
const INTERNAL = './internal';

/** @param {string} name */
const folderOf = (name) => join(root, 'packages', name);

/**
 * Part of a workspace package's manifest, with the paths that its files have in the root package.
 * @template T
 * @param {string} name
 * @param {T} value
 * @returns {T}
 */
const moved = (name, value) => JSON.parse(JSON.stringify(value).replaceAll('./dist/', `./dist/${name}/`));

/** @returns {[string, import('./entries.js').Entry][]} */
const rootEntries = () =>
  Object.entries(PACKAGES).flatMap(([name, base]) =>
    moved(name, entriesOf(folderOf(name)))
      .filter(([path]) => path !== INTERNAL)
      .map(([path, files]) => /** @type {[string, typeof files]} */ ([base + path.slice(1), files])),
  );

/** The fields of the root's manifest that follow from the workspace packages. */
export function derivedFields(entries = rootEntries()) {
  const imports = Object.keys(PACKAGES).flatMap((name) =>
    Object.entries(moved(name, readManifest(folderOf(name)).imports ?? {})),
  );
  return {
    files: [
      ...Object.keys(PACKAGES).map((name) => `dist/${name}`),
      ...new Set(entries.flatMap(([path]) => path.split('/').slice(1, 2))),
      'NOTICE',
    ],
    exports: { ...Object.fromEntries(entries), './package.json': './package.json' },
    imports: Object.fromEntries(imports),
  };
}

/**
 * Makes the React build import core by relative paths.
 * @param {'esm' | 'cjs'} format
 */
function linkToCore(format) {
  const core = Object.fromEntries(moved('core', entriesOf(folderOf('core'))));
  const folder = join(root, 'dist/react', format);
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.[jt]s$/.test(file)) continue;
    const path = join(folder, file);
    const code = readFileSync(path, 'utf8').replace(
      /(["'])@triangle-kit\/core([\w/-]*)\1/g,
      (_, __, entry) => {
        const target = join(root, `${core[`.${entry}`][format === 'esm' ? 'import' : 'require']}`);
        return `"${relative(dirname(path), target).replaceAll(sep, '/')}"`;
      },
    );
    writeFileSync(path, code);
  }
}

/** Copies both builds into `dist`, and brings the root's manifest in line with them. */
export function assembleRoot() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  for (const name of Object.keys(PACKAGES))
    cpSync(join(folderOf(name), 'dist'), join(root, 'dist', name), { recursive: true });
  linkToCore('esm');
  linkToCore('cjs');

  const entries = rootEntries();
  writeEntryFolders(root, entries);
  const { files, exports, imports } = derivedFields(entries);
  writeManifest(root, {
    ...readManifest(root),
    files: ['dist', GUARDS, ...files.filter((file) => !file.startsWith('dist/'))],
    exports: { ...exports, ...guardEntries(entries) },
    imports,
  });
}
