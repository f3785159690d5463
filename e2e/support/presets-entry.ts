import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../scripts/root.js';
import { run } from './apps.js';
import { coloredShare, newPage, serve } from './browse.js';

/** Uses a preset as an app would: from TypeScript, by import and by require in Node, and in a page built by Vite. */
export async function expectPresetsEntry(app, core) {
  const folder = join(app, 'presets');
  mkdirSync(folder);
  const write = (name, text) => writeFileSync(join(folder, name), text);

  const script = `import { lowPoly } from '${core}'; import { sapphire, presets, tide } from '${core}/presets';
    console.log(lowPoly(sapphire).options.seed, presets.some(({ options }) => options === tide));
    // @ts-expect-error Each has the type of its pattern's options.
    export const wrong = sapphire.relief;`;
  write('imported.mts', script);
  write('required.cts', script);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  await run(folder, 'node', tsc, '--strict', '--module', 'node16', 'imported.mts', 'required.cts');
  for (const file of ['imported.mjs', 'required.cjs'])
    expect(await run(folder, 'node', '--no-experimental-require-module', file)).toBe('sapphire true\n');

  write(
    'index.html',
    `<!doctype html><body style="margin:0;height:100vh"><script type="module">
      import { lowPoly, mount } from '${core}'; import { sapphire } from '${core}/presets';
      mount(document.body, lowPoly(sapphire));
    </script>`,
  );
  write('vite.config.js', 'export default {};');
  await run(app, 'npx', 'vite', 'build', folder);
  const assets = join(folder, 'dist/assets');
  const code = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'));
  // The first two share a file, and the third is in another.
  expect(code.join().match(/seed:\W(sapphire|cathedral|sahara)/g)).toEqual([
    expect.stringContaining('sapphire'),
  ]);
  const { page, problems } = await newPage();
  await page.goto(await serve(join(folder, 'dist')));
  await expect.poll(() => coloredShare(page)).toBeGreaterThan(0.9);
  expect(problems).toEqual([]);
}
