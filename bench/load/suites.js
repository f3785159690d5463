// What a background costs a page while it loads, on a slow phone.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromium } from 'playwright';
import { chromiumOptions } from '../../scripts/find-browser.js';
import { serveSites } from './sites.js';

/** @typedef {import('../measure.js').Table} Table */

/** Lighthouse's phone. */
const PHONE = {
  viewport: { width: 412, height: 823 },
  deviceScaleFactor: 1.75,
  isMobile: true,
  hasTouch: true,
};
const SLOWDOWN = 4;
/** Milliseconds: the start of a page's life that is watched, and the length over which a task blocks. */
const WATCH = 4000;
const LONG = 50;
/** Milliseconds in which a page at full speed has asked for all that it can. */
const QUIET = 700;

/** @param {number[]} values */
const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);
/** @param {number} value */
const signed = (value) => `${value < 0 ? '' : '+'}${Math.round(value)}`;

/**
 * Measures every page in turn, `runs` times over, so that a slow spell of the machine falls on all alike.
 * @template {Record<string, number>} Figures
 * @param {number} runs
 * @param {(url: string) => Promise<Figures>} measure
 */
async function mediansOf(runs, measure) {
  const { sites, close } = await serveSites();
  /** @type {Figures[][]} */
  const results = sites.map(() => []);
  try {
    // A browser's first page is slower than any other.
    await measure(sites[0].url);
    for (let run = 0; run < (Number(process.env.RUNS) || runs); run++)
      for (const [index, { url }] of sites.entries()) results[index].push(await measure(url));
  } finally {
    close();
  }
  return results.map((all, index) => {
    const medians = Object.keys(all[0]).map((key) => [key, median(all.map((figures) => figures[key]))]);
    return { name: sites[index].name, .../** @type {Figures} */ (Object.fromEntries(medians)) };
  });
}

/** Runs in the page. @param {number} until */
async function readTimeline(until) {
  await new Promise((resolve) => setTimeout(resolve, until - performance.now()));
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'longtask', buffered: true });
  const scripts = /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType('resource'));
  return {
    tasks: observer.takeRecords().flatMap(({ startTime, duration }) => (startTime < until ? duration : [])),
    scripts: scripts.map(({ name, encodedBodySize }) => ({ name, bytes: encodedBodySize })),
    canvases: document.querySelectorAll('canvas').length,
  };
}

/** How many times the page has to wait for the network after its own script. Each round is answered only once it is quiet.
 * @param {import('playwright').Browser} browser @param {string} url */
async function countRounds(browser, url) {
  const page = await browser.newPage(PHONE);
  const html = await (await fetch(url)).text();
  /** @type {import('playwright').Route[]} */
  const held = [];
  await page.route(
    ({ href }) => href.endsWith('.js') && !html.includes(href.slice(url.length)),
    (route) => void held.push(route),
  );
  await page.goto(url, { waitUntil: 'commit' });
  for (let rounds = 0; ; rounds++) {
    await page.waitForTimeout(QUIET);
    if (!held.length) return page.close().then(() => rounds);
    await Promise.all(held.splice(0).map((route) => route.continue()));
  }
}

/** @param {import('playwright').Browser} browser @param {string} url */
async function watchLoad(browser, url) {
  const page = await browser.newPage(PHONE);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  const html = await (await page.goto(url, { waitUntil: 'commit' }))?.text();
  // From outside, as a script that is run in the page is a task of its own.
  await page.waitForTimeout(WATCH);
  const { tasks, scripts, canvases } = await page.evaluate(readTimeline, WATCH);
  await page.close();
  const upFront = scripts.filter(({ name }) => html?.includes(name.slice(url.length)));
  return {
    blocking: sum(tasks.map((duration) => duration - LONG)),
    longest: Math.max(0, ...tasks),
    before: sum(upFront.map(({ bytes }) => bytes)) / 1000,
    total: sum(scripts.map(({ bytes }) => bytes)) / 1000,
    files: scripts.length,
    rounds: await countRounds(browser, url),
    canvases,
  };
}

/** @param {import('playwright').Browser} browser @returns {Promise<Table>} */
export async function load(browser) {
  const rows = await mediansOf(3, (url) => watchLoad(browser, url));
  const [plain] = rows;
  return [
    [
      'page',
      'blocking time',
      'added',
      'longest task',
      'script before hydration',
      'total script',
      'files',
      'later rounds',
      'drew',
    ],
    ...rows.map((row) => [
      row.name,
      `${Math.round(row.blocking)} ms`,
      row === plain ? '' : `${signed(row.blocking - plain.blocking)} ms`,
      row.longest ? `${Math.round(row.longest)} ms` : `under ${LONG} ms`,
      ...[row.before, row.total].map((size) =>
        row === plain ? `${size.toFixed(1)} kB` : `+${(size - plain.before).toFixed(1)} kB`,
      ),
      row.files,
      row.rounds,
      row === plain ? '' : row.canvases ? 'yes' : 'no',
    ]),
  ];
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');
  return port;
}

/** Lighthouse's mobile preset, in a browser of its own, which it drives through a port. @returns {Promise<Table>} */
export async function lighthouse() {
  const { default: audit } = await import('lighthouse');
  const port = await freePort();
  const options = chromiumOptions();
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, `--remote-debugging-port=${port}`],
  });

  /** @param {string} url */
  async function measure(url) {
    const flags = { port, onlyCategories: ['performance'], disableFullPageScreenshot: true };
    const { lhr } = (await audit(url, { ...flags, hostname: '127.0.0.1' })) ?? {};
    const score = lhr?.categories.performance.score;
    if (!lhr || score == null)
      throw new Error(`Lighthouse gave no score for ${url}: ${lhr?.runtimeError?.message}`);
    const [blocking, largest, speedIndex, shift] = [
      'total-blocking-time',
      'largest-contentful-paint',
      'speed-index',
      'cumulative-layout-shift',
    ].map((name) => lhr.audits[name].numericValue ?? NaN);
    return { score: score * 100, blocking, largest, speedIndex, shift };
  }

  const rows = await mediansOf(3, measure).finally(() => browser.close());
  return [
    ['page', 'score', 'blocking time', 'largest paint', 'speed index', 'layout shift'],
    ...rows.map(({ name, score, blocking, largest, speedIndex, shift }) => [
      name,
      Math.round(score),
      ...[blocking, largest, speedIndex].map((time) => `${Math.round(time)} ms`),
      +shift.toFixed(3),
    ]),
  ];
}
