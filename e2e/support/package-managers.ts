import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { condaTool, expectsConda } from '../../scripts/conda-tool.js';
import { root } from '../../scripts/root.js';
import { env, folder, makeOnce, run, runWith } from './apps.js';

/** Each package manager's command, its package on npm, and the Node that it needs if ours is too old. */
const MANAGERS = {
  'npm 11': { command: 'npm', name: 'npm', version: '11.21.3' },
  'npm 12': { command: 'npm', name: 'npm', version: '12.2.3', node: '24' },
  pnpm: { command: 'pnpm', name: 'pnpm', version: '12.31.0' },
  'Yarn 4': { command: 'yarn', name: '@yarnpkg/cli-dist', version: '4.19.0' },
  bun: { command: 'bun', name: 'bun', version: '1.5.0' },
};

/** The package managers that run a command line. Those that need another Node need micromamba. */
export function managersFor(line) {
  const names = Object.keys(MANAGERS).filter((name) => line.startsWith(`${MANAGERS[name].command} `));
  if (names.length === 0) throw new Error(`No package manager is set up for "${line}".`);
  return names.filter((name) => !MANAGERS[name].node || expectsConda());
}

/** A user's environment, in which the manager's command is its pinned version and none of our tools is on PATH. */
async function environmentOf(manager) {
  const { command, name, version, node } = MANAGERS[manager];
  const home = join(folder, `${command}-${version}`);
  const paths = [
    join(home, 'node_modules/.bin'),
    ...(node ? [condaTool('nodejs', node)] : []),
    ...env.PATH.split(delimiter).filter((path) => !path.startsWith(root)),
  ];
  const environment = { ...env, PATH: paths.join(delimiter), NO_COLOR: '1' };
  await makeOnce(home, async () => {
    mkdirSync(home);
    // pnpm and bun put their binaries in place with an install script.
    writeFileSync(join(home, 'package.json'), JSON.stringify({ allowScripts: { [name]: true } }));
    await run(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', `${name}@${version}`);
    const found = await runWith(environment, home, command, '--version');
    if (!found.includes(version)) throw new Error(`${command} is ${found}, not ${version}.`);
  });
  return environment;
}

/** Runs a command line in a shell that has this package manager, and returns its output. */
export const shell = async (manager, cwd, line) =>
  runWith(await environmentOf(manager), cwd, 'sh', '-c', line);

/** Runs one of an app's scripts. Under Yarn, only a script can resolve the app's packages. */
export const runScript = (manager, app, script) =>
  shell(manager, app, `${MANAGERS[manager].command} run ${script}`);
