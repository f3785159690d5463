// The `prepare` script: builds the kit during an install from git, and before `npm pack` or `npm publish`.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';

// npm runs this twice in its temporary clone of a git URL, and sets this variable the first time.
const isTemporaryClone = '_PACOTE_NO_PREPARE_' in process.env;
const builtOnce = join(root, 'node_modules/.triangle-kit-built');

if (!existsSync(join(root, 'node_modules/vite'))) {
  if (process.env.npm_command === 'install') {
    console.error(
      "triangle-kit cannot be installed from a clone's folder: a linked clone would bring a second React.\n" +
        'Run `npm run package` in the clone, and install the tarball that it makes.',
    );
    process.exit(1);
  }
  await import('./install.js');
}
if (!existsSync(builtOnce)) await import('./build.js');
if (isTemporaryClone) writeFileSync(builtOnce, '');
