import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { paletteNames } from './palettes.js';

const FILE = fileURLToPath(new URL('typed-by-a-user.ts', import.meta.url)).replaceAll('\\', '/');

const SOURCE = `
import { lowPoly } from '../patterns/low-poly.js';
declare const text: string;
lowPoly({ palette: '' });
lowPoly({ palette: text });
lowPoly({ palette: ['red', text] as const });
lowPoly({ palette: { 50: '#eff6ff', 100: '#dbeafe' } });
lowPoly({ palette: [255, 0, 0] });
`;

const read = (name) => (name === FILE ? SOURCE : ts.sys.readFile(name));

const editor = ts.createLanguageService({
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  }),
  getScriptFileNames: () => [FILE],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (name) => name === FILE || ts.sys.fileExists(name),
  readFile: read,
});

test("an editor offers every palette's name", () => {
  const { entries } = editor.getCompletionsAtPosition(FILE, SOURCE.indexOf("''") + 1, {});
  expect(entries.map(({ name }) => name).sort()).toEqual([...paletteNames, 'random'].sort());
});

test('any string, a list and shades type-check, and channels do not', () => {
  const lines = editor
    .getSemanticDiagnostics(FILE)
    .map(({ start }) => SOURCE.slice(0, start).split('\n').length);
  expect(new Set(lines.map((line) => SOURCE.split('\n')[line - 1]))).toEqual(
    new Set(['lowPoly({ palette: [255, 0, 0] });']),
  );
});
