import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../scripts/root.js';
import { run } from './apps.js';
import { newPage, serve } from './browse.js';

/** Whether any script of a Vite build, lazy or not, holds mediabunny. */
export const carriesMuxer = (dist) =>
  readdirSync(join(dist, 'assets')).some((name) =>
    /mediabunny/i.test(readFileSync(join(dist, 'assets', name), 'utf8')),
  );

/** Uses `toVideo` as an app would: from TypeScript, by import and by require in Node, and in a page built by Vite. */
export async function expectVideoEntry(app, core) {
  const folder = join(app, 'video');
  mkdirSync(folder);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const imports = `import { lowPoly, TriangleKitError } from '${core}'; import { toVideo } from '${core}/video';`;

  // Node has no encoder. The error is the class that the main entry exports, so the two share their code.
  const script = `${imports}
    toVideo(lowPoly(), { width: 64, height: 32 }).catch((error) => console.log(error instanceof TriangleKitError, error.option));
    // @ts-expect-error The options are typed.
    export const wrong = () => toVideo(lowPoly(), { width: 64, height: 32, type: 'image/gif' });`;
  write('imported.mts', script);
  write('required.cts', script);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  await run(
    folder,
    'node',
    tsc,
    '--strict',
    '--skipDefaultLibCheck',
    '--module',
    'node16',
    'imported.mts',
    'required.cts',
  );
  for (const file of ['imported.mjs', 'required.cjs'])
    expect(await run(folder, 'node', '--no-experimental-require-module', file)).toBe('true type\n');

  write(
    'index.html',
    `<!doctype html><video muted></video><script type="module">${imports}
      const video = await toVideo(lowPoly({ drift: true }), { width: 320, height: 180, duration: 0.5, type: 'video/webm' });
      document.querySelector('video').src = URL.createObjectURL(video);
    </script>`,
  );
  write('vite.config.js', 'export default {};');
  expect(await run(app, 'npx', 'vite', 'build', folder)).not.toMatch(/warn|\[[A-Z_]{8,}\]/i);
  expect(carriesMuxer(join(folder, 'dist'))).toBe(true);
  const { page, problems } = await newPage();
  await page.goto(await serve(join(folder, 'dist')));
  await expect
    .poll(() => page.$eval('video', (video) => [video.videoWidth, video.duration]))
    .toEqual([320, 0.5]);
  expect(problems).toEqual([]);
}
