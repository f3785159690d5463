import { lowPoly, samePattern } from 'triangle-kit/core';
import * as kit from 'triangle-kit';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { argTypesOf, fieldsOf, membersOf, toArgs, toProps } from './args.js';
import { CODE_ONLY, NO_EFFECT } from './controls.js';
import { attribute, element } from './to-jsx.js';

describe.each([...Object.keys(kit), 'TriangleSvg'].filter((name) => /^[A-Z]/.test(name)))(
  '%s',
  (component) => {
    test('every option has a description and a control', () => {
      const controlled = fieldsOf(component).map(({ path, bare }) => (bare ? `${path}.${bare}` : path));
      // An imported image's fields come from a bundler, and a shape's from `loadShape`.
      const hasControl = (path, owner) =>
        ['ImportedImage', 'Shape'].includes(owner) ||
        CODE_ONLY.includes(path) ||
        NO_EFFECT[component]?.includes(path.split('.')[0]) ||
        controlled.some((other) => `${other}.`.startsWith(`${path}.`));
      expect(membersOf(component).length).toBeGreaterThan(component === 'MotionToggle' ? 1 : 4);
      expect(membersOf(component).filter(({ path, doc, owner }) => !doc || !hasControl(path, owner))).toEqual(
        [],
      );
      expect(Object.values(argTypesOf(component)).filter(({ description }) => !description)).toEqual([]);
    });

    test("untouched controls give no props, and each default is within its control's range", () => {
      const args = toArgs(component, {});
      expect(toProps(component, args)).toEqual({});
      for (const { key, control, options } of fieldsOf(component).filter(
        ({ key }) => args[key] !== undefined,
      )) {
        if (options) expect(options).toContain(args[key]);
        if (control.type === 'range')
          expect(args[key] >= control.min && args[key] <= control.max, key).toBe(true);
      }
    });
  },
);

test('props come back from their args unchanged', () => {
  const props = {
    palette: ['red', 'blue'],
    drift: true,
    light: { x: '80%' },
    reveal: {},
    contrast: { against: 'black' },
    coloring: { mode: 'linearGradient', start: { x: '10%', y: '0%' } },
  };
  expect(toProps('TriangleBackground', toArgs('TriangleBackground', props))).toEqual(props);
  expect(toProps('FloatingTriangles', toArgs('FloatingTriangles', { red: [0, 9] }))).toEqual({ red: [0, 9] });
});

test.each([
  // Another default is in force.
  [
    { dissolve: true, dissolve_toward: 'center', dissolve_end: 0.9 },
    { dissolve: { toward: 'center', end: 0.9 } },
  ],
  [
    { animate: true, drift: false },
    { animate: true, drift: false },
  ],
  [
    { animate: true, coloring: 'flow', coloring_speed: 0 },
    { animate: true, coloring: { mode: 'flow', speed: 0 } },
  ],
  // A field turns on a parent that is unset, and is hidden under one that is off.
  [{ drift_amount: 0.9 }, { drift: { amount: 0.9 } }],
  [{ drift: false, drift_amount: 0.2, light_x: 3, coloring_warp: 3 }, { drift: false }],
  // The other half of a point stays where it was.
  [
    { coloring: 'radialGradient', coloring_start_x_2: 10 },
    { coloring: { mode: 'radialGradient', start: { x: '10%', y: '50%' } } },
  ],
])('the args %j give %j', (args, props) => {
  expect(toProps('TriangleBackground', args)).toEqual(props);
});

test('every control of every story shows what the story sets, or is hidden', () => {
  const stories = Object.values(import.meta.glob('../**/*.stories.tsx', { eager: true }))
    .flatMap((file) => Object.values(file))
    .filter(({ parameters }) => parameters?.example);
  expect(stories.length).toBeGreaterThan(100);
  for (const { args, argTypes, parameters } of stories) {
    const { component, props } = parameters.example;
    const shown = fieldsOf(component).filter(({ key }) => !(key in argTypes));
    const [own, again] = [props, toProps(component, args)].map((given) => toArgs(component, given));
    for (const { key } of shown) expect([key, again[key]]).toEqual([key, own[key]]);
  }
});

test('copied JSX gives the same pattern as the controls', () => {
  const valuesOf = ({ control, options }) =>
    options
      ? fc.constantFrom(...options)
      : control.type === 'range'
        ? fc.constantFrom(control.min, control.max)
        : {
            boolean: fc.boolean(),
            color: fc.constant('rgba(1, 2, 3, 1)'),
            text: fc.string({ unit: 'binary' }),
          }[control];
  const fields = fieldsOf('TriangleBackground').filter(
    (field) => valuesOf(field) && !['Player', 'Layout'].includes(field.category) && field.key !== 'animate',
  );
  fc.assert(
    fc.property(
      fc.record(Object.fromEntries(fields.map((field) => [field.key, valuesOf(field)])), {
        requiredKeys: [],
      }),
      (args) => {
        const props = toProps('TriangleBackground', args);
        const code = ts.transpile(
          element(
            'TriangleBackground',
            Object.entries(props).map(([name, value]) => attribute(name, value)),
            [],
            90,
          ),
          { jsx: ts.JsxEmit.React, jsxFactory: 'draw', alwaysStrict: false },
          'pasted.tsx',
        );
        let pasted;
        new Function('draw', 'TriangleBackground', code)((_, given) => (pasted = given));
        expect(samePattern(lowPoly(pasted), lowPoly(props))).toBe(true);
      },
    ),
    { numRuns: 25 },
  );
});
