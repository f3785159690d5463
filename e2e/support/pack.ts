import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/root.js';

/** Packs the built packages into a folder outside the checkout, where the apps are then installed. */
export default function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'triangle-kit-e2e-'));
  execFileSync('node', ['scripts/pack.js', folder], { cwd: root });
  const packages = ['./packages/core', './packages/react'];
  execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder, ...packages], {
    cwd: root,
  });
  provide('folder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
