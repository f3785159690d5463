import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from './find-browser.js';
import { root } from './root.js';

/** Whether to run the tests that need `condaTool`. CI always does, and fails if micromamba is missing. */
export const expectsConda = () => !!(process.env.CI_REQUIRE_TOOLS || findOnPath('micromamba'));

/**
 * Installs an exact version of a program from conda-forge, once for each checkout, and returns its `bin` folder.
 * @param {string} name
 * @param {string} version The start of a version, such as '128'.
 */
export function condaTool(name, version) {
  const prefix = join(root, 'node_modules/.cache/conda', `${name}-${version}`);
  const installed = join(prefix, '.installed');
  if (!existsSync(installed)) {
    const options = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];
    execFileSync('micromamba', ['create', ...options, '--prefix', prefix, `${name}=${version}.*`]);
    writeFileSync(installed, '');
  }
  return join(prefix, 'bin');
}
