// Installs the workspace with nothing but Node and npm, and does nothing if it is up to date.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';

const wanted = join(root, 'pnpm-lock.yaml');
const installed = join(root, 'node_modules/.pnpm/lock.yaml');

if (!existsSync(installed) || readFileSync(installed, 'utf8') !== readFileSync(wanted, 'utf8')) {
  // Without CI, pnpm stops to ask before it rebuilds node_modules, and aborts if there is no terminal.
  execSync('npx --yes pnpm@10.34.9 install --frozen-lockfile --ignore-scripts', {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, CI: 'true' },
  });
}
