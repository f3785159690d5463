import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { inject } from 'vitest';
import manifest from '../../package.json';

const shared = inject('folder');
export const tarballs = readdirSync(shared)
  .filter((name) => name.endsWith('.tgz'))
  .sort()
  .map((name) => join(shared, name));

/** Each worker has its own apps, so that none uses one that another is still building. */
export const folder = join(shared, `worker-${process.env.VITEST_POOL_ID}`);
mkdirSync(folder, { recursive: true });

// `npm run` tells its children where the checkout is, and a user's shell would not.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_(ENV|PATH)|VITEST)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

export async function run(cwd, command, ...parameters) {
  try {
    const { stdout, stderr } = await promisify(execFile)(command, parameters, { cwd, env });
    return stdout + stderr;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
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

/** The production build of apps/vite from the tarballs. It is made once for all of a worker's test files. */
export async function viteApp(version) {
  const app = join(folder, `vite-${version}`);
  if (!existsSync(app)) {
    await install(`vite-${version}`, [...tarballs, ...viteAndReact(version)], 'vite');
    writeFileSync(join(app, 'build.log'), await run(app, 'npx', 'vite', 'build'));
  }
  return app;
}
