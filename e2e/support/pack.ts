import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/root.js';

/** Packs both packages into a folder outside the checkout, where the apps are then installed. */
export default function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'triangle-kit-e2e-'));
  for (const name of ['core', 'react']) {
    execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
      cwd: join(root, 'packages', name),
    });
  }
  provide('folder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
