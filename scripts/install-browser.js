// Installs Chromium if the tests would find none: with apt where that is ours to use, and otherwise with Playwright.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium, findOnPath } from './find-browser.js';
import { root } from './root.js';

/** @param {string} command */
const run = (command) =>
  execSync(command, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });

// Ubuntu's package only points to a snap.
const canUseApt = process.getuid?.() === 0 && findOnPath('apt-get') && !existsSync('/etc/lsb-release');

if (!findChromium()) {
  console.log('No Chrome or Chromium was found, so one is being installed. Set CHROME_PATH to use your own.');
  run(
    canUseApt ? 'apt-get update -qq && apt-get install -y -qq chromium' : 'npx playwright install chromium',
  );
}
