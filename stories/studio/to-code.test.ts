import { join } from 'node:path';
import { render } from '@triangle-kit/core';
import * as presetExports from '@triangle-kit/core/presets';
import * as kit from '@triangle-kit/react';
import fc from 'fast-check';
import * as jsxRuntime from 'react/jsx-runtime';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { compilerOptions } from '../../scripts/read-api.js';
import { root } from '../../scripts/root.js';
import { DEFAULT_LOOK, lookOf, patternOf, withOptions } from './look.js';
import { anyLook } from './random-looks.js';
import { INSTALLS, toCode } from './to-code.js';

const MODULES = {
  'react/jsx-runtime': jsxRuntime,
  'triangle-kit': kit,
  'triangle-kit/core/presets': presetExports,
};

/** Runs copied code, and then the component that it returns, for the props that it gives its host. */
function paste(code) {
  // A clipboard and a file hold UTF-8.
  const saved = new TextDecoder().decode(new TextEncoder().encode(code));
  const exports = {};
  const script = ts.transpile(saved, { jsx: ts.JsxEmit.ReactJSX, module: ts.ModuleKind.CommonJS }, 'App.tsx');
  new Function('require', 'exports', script)((name) => MODULES[name], exports);
  const { type, props } = exports.default();
  return type.render(props, null).props;
}

const pictureOf = (pattern) => {
  const { points, triangles, colors, strokeColors, ...rest } = render(pattern, {
    width: 240,
    height: 150,
    time: 3,
  });
  return {
    ...rest,
    bytes: [points, triangles, colors, strokeColors].map((part) =>
      Buffer.from(part.buffer).toString('base64'),
    ),
  };
};

test('the code for any look gives its picture, behind the page', () => {
  fc.assert(
    fc.property(anyLook, (look) => {
      const { source, position } = paste(toCode(look));
      expect(position).toBe('fixed');
      expect(pictureOf(source)).toEqual(pictureOf(patternOf(look)));
    }),
    { numRuns: 30 },
  );
});

test('the code for any look passes the type checker', () => {
  const looks = [...presetExports.presets.map(lookOf), ...fc.sample(anyLook, 40)];
  const codes = looks.map((look) => toCode(look, 'tarballs'));
  const files = new Map(codes.map((code, i) => [join(root, `pasted-${i}.tsx`).replaceAll('\\', '/'), code]));
  const host = ts.createCompilerHost(compilerOptions());
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], compilerOptions(), host);
  const problems = [...files.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

test('the import names from git are among the exports of the root package', () => {
  for (const name of Object.values(INSTALLS.git))
    expect(manifest.exports).toHaveProperty([name.replace(manifest.name, '.')]);
});

test('a preset is spread, with only what differs after it', () => {
  expect(toCode(withOptions(DEFAULT_LOOK, { palette: '#e11d48', fill: true }))).toBe(
    `import { TriangleBackground } from 'triangle-kit';
import { nebula } from 'triangle-kit/core/presets';

export default function Background() {
  return <TriangleBackground {...nebula} palette="#e11d48" />;
}
`,
  );
});

test.each([
  [{}, ''],
  [{ cellSize: '75', palette: 'dusk', coloring: { mode: 'axes', warp: 3 } }, ''],
  [{ light: { depth: 0.5 }, coloring: { mode: 'flow' } }, 'light coloring="flow" '],
  [{ dissolve: { toward: 'left', scatter: 0.4 }, reveal: {} }, 'dissolve="left" reveal={{}} '],
  [
    { drift: { amount: 0.25 }, light: [{}, { x: '25%', y: 9 }] },
    'drift={{ amount: 0.25 }} light={[{}, { y: 9 }]} ',
  ],
  [{ drift: true, shimmer: {} }, 'animate '],
])('defaults are left out of %j, and so is a preset that does not help', (options, attributes) => {
  const code = toCode({ pattern: 'lowPoly', options });
  expect(code).toContain(`return <TriangleBackground ${attributes}/>;`);
  expect(code).not.toContain('presets');
});
