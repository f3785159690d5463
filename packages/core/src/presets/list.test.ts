import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@triangle-kit/core';
import * as entry from '@triangle-kit/core/presets';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { root } from '../../../../scripts/root.js';
import { PHONE, pixelsOf } from '../../../../test/presets.js';

const { presets, ...byName } = entry;

test('the list holds each export once, under a name that core does not use', () => {
  expect(presets.map(({ name }) => name).sort()).toEqual(Object.keys(byName).sort());
  for (const { name, options } of presets) {
    expect(options).toBe(byName[name]);
    expect(core).not.toHaveProperty(name);
  }
});

test.each(presets)('$name is plain data with a fixed seed', ({ options }) => {
  expect(JSON.parse(JSON.stringify(options))).toStrictEqual(options);
  expect(['string', 'number']).toContain(typeof options.seed);
});

test.each(presets)('$name takes a color and a seed', ({ pattern, options }) => {
  const draw = (overrides) =>
    Buffer.from(pixelsOf({ pattern, options: { ...options, ...overrides } }, PHONE));
  const own = draw({});
  expect(draw({ [pattern === 'tessellation' ? 'color' : 'palette']: '#e11d48' }).equals(own)).toBe(false);
  expect(draw({ seed: 'another' }).equals(own)).toBe(false);
});

test('a bundle that imports one preset holds nothing else', async () => {
  const source = JSON.stringify(join(root, 'packages/core/src/presets.ts'));
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? '\0app' : undefined),
    load: (id) => (id === '\0app' ? `import { nebula } from ${source}; console.log(nebula);` : undefined),
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [app],
    build: { write: false, rolldownOptions: { input: 'app' } },
  });
  expect(output).toHaveLength(1);
  expect(output[0].code.match(/seed:/g)).toHaveLength(1);
  expect(output[0].code).toContain(entry.nebula.background);
  expect(output[0].code.length).toBeLessThan(500);
});

const COMPONENTS = {
  lowPoly: 'TriangleBackground',
  mosaic: 'TriangleMosaic',
  tessellation: 'TessellatedGrid',
  floating: 'FloatingTriangles',
  terrain: 'TriangleTerrain',
  network: 'TriangleNetwork',
};

test('docs/presets.md gives the component and the text color of each', () => {
  const page = readFileSync(join(root, 'docs/presets.md'), 'utf8');
  const rows = [...page.matchAll(/^\| `(\w+)` +\| `(\w+)` +\| `(#\w+)`/gm)].map((row) => row.slice(1));
  expect(rows.sort()).toEqual(
    presets.map(({ name, pattern, text }) => [name, COMPONENTS[pattern], text]).sort(),
  );
});
