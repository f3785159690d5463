// A part is imported on demand by a player and outright by `render`. Users' bundlers warn about a
// module that is imported both ways, so in the ES build each import on demand gets a file in between.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** @param {string} esm */
export function importThroughStubs(esm) {
  for (const file of readdirSync(esm, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.js')) continue;
    const path = join(esm, file);
    const code = readFileSync(path, 'utf8').replace(/\bimport\("(\.[^"]*)\.js"\)/g, (_, target) => {
      writeFileSync(join(dirname(path), `${target}.part.js`), `export * from "./${basename(target)}.js";\n`);
      return `import("${target}.part.js")`;
    });
    writeFileSync(path, code);
  }
}
