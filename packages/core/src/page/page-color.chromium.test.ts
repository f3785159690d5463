import { expect, test } from 'vitest';
import { addElement, addStyle } from '../../../../test/page.js';
import { pageColor } from './page-color.js';

test.each([
  'i { color: red }',
  '* { color: red }',
  '#host * { color: red !important }',
  '* { background: red !important }',
  '* { --brand: red; color-scheme: light }',
])('the rule %s does not change what a color is in the element', (rule) => {
  const host = addElement('color:#00f;--brand:#00f;color-scheme:dark');
  host.id = 'host';
  addStyle(rule);
  for (const color of ['currentColor', 'var(--brand)', 'var(--none, var(--brand))', 'light-dark(#f00, #00f)'])
    expect(pageColor(host, color), color).toEqual([0, 0, 255, 255]);
  expect(pageColor(host, 'var(--none)')).toBeUndefined();
});
