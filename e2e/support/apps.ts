import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { inject } from 'vitest';
import manifest from '../../package.json';

/** Where the apps are installed. All test files share it, so each app needs a name of its own. */
export const folder = inject('folder');

/** The packed `triangle-kit`. */
export const tarball = join(folder, `triangle-kit-${manifest.version}.tgz`);

/** The packed `@triangle-kit/core` and `@triangle-kit/react`. */
export const workspaceTarballs = ['core', 'react'].map((name) =>
  join(folder, `triangle-kit-${name}-${manifest.version}.tgz`),
);

// `npm run` tells its children where the checkout is, and a user's shell would not.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|execpath|node_execpath|config_(local|user_agent))|INIT_CWD|NODE_(ENV|PATH)|VITEST)/.test(
          name,
        ),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

export const run = (cwd, command, ...parameters) => runWith(env, cwd, command, ...parameters);

export async function runWith(env, cwd, command, ...parameters) {
  try {
    const { stdout, stderr } = await promisify(execFile)(command, parameters, { cwd, env });
    return stdout + stderr;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Makes a new file, and says whether it was the first to. */
function claim(file) {
  try {
    writeFileSync(file, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    return false;
  }
}

/** The first test file to ask for `path` makes it. The others, in any worker, wait for that and share its failure. */
export async function makeOnce(path, make) {
  const [ended, failure] = [`${path}.ended`, `${path}.failure`];
  if (claim(`${path}.claim`)) {
    try {
      await make();
    } catch (error) {
      writeFileSync(failure, error.message);
    }
    writeFileSync(ended, '');
  }
  while (!existsSync(ended)) await setTimeout(100);
  if (existsSync(failure)) throw new Error(readFileSync(failure, 'utf8'));
  return path;
}

/** A new project with these packages installed by npm. */
export async function install(name, packages, template) {
  const app = join(folder, name);
  mkdirSync(app);
  if (template) cpSync(join(import.meta.dirname, '../apps', template), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return app;
}

export const viteAndReact = (version) => [
  `vite@${manifest.devDependencies.vite}`,
  `@vitejs/plugin-react@${manifest.devDependencies['@vitejs/plugin-react']}`,
  `react@${version}`,
  `react-dom@${version}`,
];

/** The production build of apps/vite from the tarball. */
export const viteApp = (version) =>
  makeOnce(join(folder, `vite-${version}`), async () => {
    const app = await install(`vite-${version}`, [tarball, ...viteAndReact(version)], 'vite');
    writeFileSync(join(app, 'build.log'), await run(app, 'node_modules/.bin/vite', 'build'));
  });
