import { join } from 'node:path';
import { root } from '../scripts/root.js';

/** Where the benchmark's scripts are built to. */
export const outDir = join(root, 'node_modules/.cache/bench');

/**
 * Opens an empty page that runs one of those scripts.
 * @param {import('playwright').Browser} browser
 * @param {string} script
 * @param {import('playwright').BrowserContextOptions} screen
 */
export async function openPage(browser, script, screen) {
  const page = await browser.newPage(screen);
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.startsWith('/photos/'))
      return route.fulfill({ path: join(process.env.PHOTOS ?? '', pathname.slice('/photos/'.length)) });
    if (pathname !== '/') return route.fulfill({ path: join(outDir, pathname) });
    return route.fulfill({
      // Isolation gives the page a timer that is good to 5 microseconds.
      headers: {
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-embedder-policy': 'require-corp',
      },
      contentType: 'text/html',
      body: `<!doctype html><body style="margin:0"><script type="module" src="/${script}.js"></script>`,
    });
  });
  await page.goto('http://localhost/');
  return { page, devtools: await page.context().newCDPSession(page) };
}
