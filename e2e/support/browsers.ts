import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import { condaTool, expectsConda } from '../../scripts/conda-tool.js';
import { findOnPath } from '../../scripts/find-browser.js';
import { newPage, startServer } from './browse.js';

/** A screen of their own, because headless Firefox has no WebGL and WebKitGTK no headless mode. */
async function onVirtualScreen() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1024x24']);
  onTestFinished(() => void screen.kill());
  const [number] = await once(screen.stdout, 'data');
  return { ...process.env, DISPLAY: `:${String(number).trim()}` };
}

async function openFirefox(executablePath, url, preferences) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    // Firefox 128 lacks a command that `setViewport` sends.
    defaultViewport: null,
    args: ['--width', '1000', '--height', '800'],
    env: await onVirtualScreen(),
    extraPrefsFirefox: preferences,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  return page;
}

/** Each opens a URL, and returns how to run an expression in it and take a screenshot. */
export const BROWSERS = {
  async Chromium(url) {
    const { page } = await newPage();
    await page.goto(url);
    return page;
  },

  Firefox: (url, preferences) => openFirefox(findOnPath('firefox-esr', 'firefox'), url, preferences),

  /** The oldest Firefox that the kit supports. Run its tests only if `canOpen` says so. */
  'Firefox 128': (url, preferences) =>
    openFirefox(join(condaTool('firefox', '128'), 'FirefoxApp/firefox'), url, preferences),

  async WebKit(url) {
    const driver = await startServer('WebKitWebDriver', (port) => [`--port=${port}`], {
      env: await onVirtualScreen(),
    });
    async function send(method, path, body) {
      const response = await fetch(`${driver}/session${path}`, { method, body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(value.message);
      return value;
    }
    const { sessionId } = await send('POST', '', { capabilities: {} });
    onTestFinished(() => send('DELETE', `/${sessionId}`));
    await send('POST', `/${sessionId}/window/rect`, { width: 1000, height: 800 });
    await send('POST', `/${sessionId}/url`, { url });
    return {
      evaluate: (expression) =>
        send('POST', `/${sessionId}/execute/sync`, { script: `return ${expression}`, args: [] }),
      screenshot: async () => Buffer.from(await send('GET', `/${sessionId}/screenshot`), 'base64'),
    };
  },
};

export const canOpen = (name) => name !== 'Firefox 128' || expectsConda();

/** Runs a function in the page. */
export const call = (page, work) => page.evaluate(`(${work})()`);
