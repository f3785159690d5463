import { samePattern } from 'triangle-kit/core';
import { presets } from 'triangle-kit/core/presets';
import { expect, test } from 'vitest';
import { checkDesign } from './check-design.js';
import { designOf, patternOf, PATTERNS } from './design.js';
import { fieldsOf, NEBULA, valueOf } from './random-designs.js';

/** A pattern with every switch on, so that every control shows. */
function withAllOn(pattern) {
  let design = { ...NEBULA, pattern, options: {} };
  for (const { label, value } of fieldsOf(design))
    if (value === false)
      design = fieldsOf(design)
        .find((field) => field.label === label)
        .apply(true);
  return design;
}

test.each(Object.keys(PATTERNS))(
  'each control of %s takes its whole range, and shows what it was given',
  (pattern) => {
    const design = withAllOn(pattern);
    const fields = fieldsOf(design);
    expect(fields.length).toBeGreaterThan(20);
    for (const field of fields) {
      const values = [...new Set([0, 1].map((share) => valueOf(field, share)))];
      const edits = values.map(field.apply);
      edits.forEach((edit, i) => {
        expect(() => checkDesign(edit), field.label).not.toThrow();
        expect(fieldsOf(edit).find(({ label }) => label === field.label).value, field.label).toBe(values[i]);
      });
      expect(
        edits.some((edit) => !samePattern(patternOf(edit), patternOf(design))),
        field.label,
      ).toBe(true);
    }
  },
);

test.each(presets)('$name has a few main controls, each with a name of its own and a value', (preset) => {
  const fields = fieldsOf(designOf(preset));
  const main = fields.filter((field) => field.main).length;
  expect(main >= 4 && main <= 20).toBe(true);
  expect(new Set(fields.map(({ label }) => label)).size).toBe(fields.length);
  expect(fields.filter(({ value }) => value === undefined || Number.isNaN(value))).toEqual([]);
});

test('a control changes its own field and nothing beside it', () => {
  const light = [{ x: 40, color: 'red' }, { y: '80%' }];
  const design = { ...NEBULA, options: { light } };
  const edited = fieldsOf(design)
    .find(({ label }) => label === 'Light x')
    .apply(90);
  const expected = { ...design, options: { light: [{ x: 90, color: 'red' }, light[1]] } };
  expect(samePattern(patternOf(edited), patternOf(expected))).toBe(true);
  expect(light[0].x).toBe(40);
});
