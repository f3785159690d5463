// In the ES build, each `import()` goes through a small file of its own, for the sake of users' bundlers:
// - They warn about a module that is imported both on demand, as by a player, and outright, as by `render`.
// - They name a chunk after that file, so its name says in a network panel whose code it is.
// - They make a chunk for each set of imports that shares a module. The lazy entry imports the player and its
//   features side by side, which would split the player into some thirty chunks. So each file also exports the
//   player, which a feature never runs without.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';

/** @param {string} esm */
export function importThroughStubs(esm) {
  const player = join(esm, 'player/create-player.js');

  /** @param {string} stub @param {string} name */
  function writeStub(stub, name) {
    const lines = [`export * from "./${name}";\n`];
    if (existsSync(player))
      lines.push(
        `export { createPlayer } from "./${relative(dirname(stub), player).replaceAll(sep, '/')}";\n`,
      );
    writeFileSync(stub, lines.join(''));
  }

  for (const file of readdirSync(esm, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.js')) continue;
    const path = join(esm, file);
    const code = readFileSync(path, 'utf8').replace(/\bimport\("(\.[^"]*\.js)"\)/g, (_, target) => {
      const { dir, base } = posix.parse(target);
      writeStub(join(dirname(path), dir, `triangles-${base}`), base);
      return `import("${dir}/triangles-${base}")`;
    });
    writeFileSync(path, code);
  }
}
