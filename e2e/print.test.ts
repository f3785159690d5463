import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from './support/apps.js';
import { newPage, pixelsOf, serve } from './support/browse.js';
import { layoutApp } from './support/layout-app.js';

/** The share of the first sheet that is blue, in a real PDF. */
async function inkOn(page, printBackground) {
  const input = await page.pdf({ printBackground, width: 800, height: 1000 });
  const data = await pixelsOf(execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '48'], { input }));
  return data.filter((red, i) => i % 4 === 0 && data[i + 2] - red > 128).length / (data.length / 4);
}

test.each(['client', 'server'])(
  "from the %s, a background prints only with the browser's backgrounds, and a picture always",
  async (side) => {
    const app = await layoutApp();
    const url = await serve(join(app, 'dist'));
    const { page } = await newPage();
    for (const renderer of side === 'client' ? ['canvas', 'svg', 'webgl'] : ['canvas', 'svg']) {
      for (const [name, shares] of Object.entries({ backgrounds: [0, 1], picture: [0.4, 0.4] })) {
        const query = `?page=${name}&renderer=${renderer}`;
        if (side === 'server') {
          await page.setContent(await run(app, 'node', 'server/server.js', query));
        } else {
          await page.goto(`${url}/${query}`);
          await page.waitForSelector('canvas, path', { state: 'attached' });
          // Canvas 2D stands in until the code for WebGL has arrived.
          if (renderer === 'webgl')
            await page.waitForFunction(() => !document.querySelector('canvas').getContext('2d'));
        }
        expect
          .soft([await inkOn(page, false), await inkOn(page, true)], query)
          .toEqual(shares.map((share) => expect.closeTo(share, 1.5)));
      }
    }
  },
);
