// Packs the built `triangle-kit` into the folder given as the argument, or else into the repository's root.
// `npm pack` alone would keep the `prepare` script, which only an install from git needs, and npm warns about it.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { readManifest, writeManifest } from './entries.js';
import { derivedFields } from './root-package.js';
import { root } from './root.js';

const { scripts: _scripts, devDependencies: _tools, ...fields } = readManifest(root);
const derived = derivedFields();
// The README links to the manual. Its pictures are left out to keep the tarball small.
const manual = readdirSync(join(root, 'docs')).flatMap((name) =>
  name.endsWith('.md') ? `docs/${name}` : [],
);
const manifest = { ...fields, ...derived, files: [...derived.files, ...manual] };
const name = `${manifest.name}-${manifest.version}.tgz`;
const tarball = resolve(process.argv[2] ?? root, name);

const staging = mkdtempSync(join(tmpdir(), 'triangle-kit-'));
try {
  for (const file of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(root, file), join(staging, file), { recursive: true });
  writeManifest(staging, manifest);
  execSync('npm pack --loglevel=error --pack-destination=.', { cwd: staging });
  cpSync(join(staging, name), tarball);
} finally {
  rmSync(staging, { recursive: true, force: true });
}
console.log(`Packed ${tarball}`);
