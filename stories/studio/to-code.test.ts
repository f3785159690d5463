import { join } from 'node:path';
import { render } from 'triangle-kit/core';
import * as presetExports from 'triangle-kit/core/presets';
import * as kit from 'triangle-kit';
import fc from 'fast-check';
import { Children } from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compilerOptions } from '../../scripts/read-api.js';
import { root } from '../../scripts/root.js';
import { fitted } from './fit.js';
import { cardSeed, DEFAULT_VIEW, headlineOf, onPage, patternOf, withOptions } from './design.js';
import { anyDesign, anyLogo, anyView, NEBULA } from './random-designs.js';
import { toCode } from './to-code.js';

const codeOf = (design, view) => toCode({ design, view: { ...DEFAULT_VIEW, motionEnd: undefined, ...view } });

const MODULES = {
  'react/jsx-runtime': jsxRuntime,
  // The same names and props, but these give their pattern at once. A browser test runs the lazy ones.
  'triangle-kit/lazy': kit,
  'triangle-kit/core/presets': presetExports,
};

const flatten = (node) => [node, ...Children.toArray(node.props?.children).flatMap(flatten)];

/** Runs copied code, and returns every element that it renders. */
function elementsOf(code) {
  // A clipboard and a file hold UTF-8.
  const saved = new TextDecoder().decode(new TextEncoder().encode(code));
  const exports = {};
  const script = ts.transpile(saved, { jsx: ts.JsxEmit.ReactJSX, module: ts.ModuleKind.CommonJS }, 'App.tsx');
  new Function('require', 'exports', script)((name) => MODULES[name], exports);
  return flatten(exports.default());
}

/** The props that each picture in copied code gives its host. */
const hostsOf = (code) =>
  elementsOf(code)
    .filter(({ type }) => type?.render && type !== kit.MotionToggle)
    .map(({ type, props }) => type.render(props, null).props);

const paste = (code) => hostsOf(code)[0];

const pictureOf = (pattern) => {
  const { points, triangles, colors, strokeColors, ...rest } = render(pattern, {
    width: 120,
    height: 80,
    time: 3,
  });
  return {
    ...rest,
    bytes: [points, triangles, colors, strokeColors].map((part) =>
      Buffer.from(part.buffer).toString('base64'),
    ),
  };
};

test('the code for any design gives its picture, behind the page or around the headline', () => {
  fc.assert(
    fc.property(anyDesign, anyView, (design, view) => {
      const { source, position, children } = paste(toCode({ design, view }));
      const isBox = !['landing', 'signIn'].includes(view.page);
      expect(position).toBe(isBox ? undefined : 'fixed');
      expect(Children.toArray(children).find(({ type }) => type !== kit.MotionToggle)?.props.children).toBe(
        isBox && view.sampleText ? headlineOf(view) : undefined,
      );
      expect(pictureOf(source)).toEqual(pictureOf(patternOf(onPage(design, view.page))));
    }),
    { numRuns: 25 },
  );
});

test('the code for any design passes the type checker', () => {
  const states = fc.sample(fc.record({ design: anyDesign, view: anyView }), 20);
  const logos = fc
    .sample(anyLogo, 8)
    .map((logo) => ({ design: NEBULA, view: { ...DEFAULT_VIEW, page: 'logo', logo } }));
  const codes = [...states, ...logos].map((state, index) =>
    toCode(state, index % 2 ? 'my "logo".svg' : undefined),
  );
  const files = new Map(codes.map((code, i) => [join(root, `pasted-${i}.tsx`).replaceAll('\\', '/'), code]));
  const host = ts.createCompilerHost(compilerOptions());
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], compilerOptions(), host);
  const problems = [...files.keys()]
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

test('a preset is spread, with only what differs after it', () => {
  expect(codeOf(withOptions(NEBULA, { brand: { color: '#e11d48' }, scheme: 'auto', fill: true }))).toBe(
    `import { TriangleBackground } from 'triangle-kit/lazy';
import { nebula } from 'triangle-kit/core/presets';

export default function Background() {
  return <TriangleBackground {...nebula} brand="#e11d48" scheme="auto" />;
}
`,
  );
});

test('a theme is named only if the design is not made for it', () => {
  const nebula = presetExports.presets.find(({ name }) => name === 'nebula');
  const [light, dark] = ['light', 'dark'].map((theme) => codeOf(fitted(nebula, { theme, options: {} })));
  expect([light.includes('scheme="light"'), dark.includes('scheme')]).toEqual([true, false]);
});

test("a card scales with its box, and has the text's color unless it follows the theme", () => {
  const [fixed, auto] = [NEBULA, withOptions(NEBULA, { scheme: 'auto' })].map((design) =>
    paste(codeOf(design, { page: 'cards' })),
  );
  expect([fixed.source.options.scale, fixed.style.color, auto.style.color]).toEqual([
    'auto',
    '#ffffff',
    undefined,
  ]);
});

test('each copied card has the seed of its card in the preview', () => {
  const seeds = hostsOf(codeOf(NEBULA, { page: 'cards' })).map(({ source }) => source.options.seed);
  expect(seeds).toEqual([0, 1, 2, 3, 4].map((index) => cardSeed(NEBULA, index)));
  expect(new Set(seeds).size).toBe(5);
});

test('a stored design with a forced contrast does not follow the theme in the code', () => {
  const both = withOptions(NEBULA, { scheme: 'auto', contrast: { against: '#ffffff' } });
  const { options } = paste(codeOf(both)).source;
  expect([options.scheme, options.contrast.against]).toEqual([undefined, '#ffffff']);
});

test.each(['landing', 'signIn', 'article', 'cards', 'logo'])(
  'the code for %s ends its motion as chosen',
  (page) => {
    function endsOf(moves, motionEnd) {
      const design = { ...NEBULA, options: { drift: moves } };
      const elements = elementsOf(codeOf(design, { page, motionEnd, logo: { shimmer: moves } }));
      const buttons = elements.filter(({ type }) => type === kit.MotionToggle).length;
      return [buttons, elements.some(({ props }) => props?.stopAfter === 5)];
    }
    expect(endsOf(true, 'button')).toEqual([1, false]);
    expect(endsOf(true, 'stop')).toEqual([0, true]);
    for (const none of [endsOf(true), endsOf(false, 'button'), endsOf(false, 'stop')])
      expect(none).toEqual([0, false]);
  },
);

test("a logo's word stays text, and a file keeps its own colors unless asked", () => {
  const design = { ...NEBULA, colors: ['teal'] };
  const copied = (logo, file) =>
    elementsOf(toCode({ design, view: { ...DEFAULT_VIEW, page: 'logo', logo } }, file))[0];
  expect(copied({ word: '<b>{x}' })).toMatchObject({
    type: kit.TriangleText,
    props: { children: '<b>{x}', brand: 'teal', assemble: true },
  });
  const [own, branded] = [false, true].map((recolor) => copied({ recolor }, 'a b.svg'));
  expect(own).toMatchObject({ type: kit.TriangleShape, props: { src: '/a%20b.svg' } });
  expect([own.props.brand, branded.props.brand]).toEqual([undefined, 'teal']);
});

test.each(['article', 'cards', 'social'])('the heading for %s stays one under a CSS reset', (page) => {
  const { style } = paste(codeOf(NEBULA, { page })).children.props;
  expect(style).toMatchObject({ fontSize: expect.anything(), fontWeight: 700 });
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
  [{ avoid: { style: 'clear' } }, 'avoid="clear" '],
  [{ drift: true, shimmer: {} }, 'animate '],
])('defaults are left out of %j, and so is a preset that does not help', (options, attributes) => {
  const code = codeOf({ ...NEBULA, preset: '', options });
  expect(code).toContain(`return <TriangleBackground ${attributes}/>;`);
  expect(code).not.toContain('presets');
});
