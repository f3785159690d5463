import { expect, test } from 'vitest';
import { errorOf } from '../../../../test/frames.js';
import { lowPoly, render } from '../index.js';
import { pastedColors } from './pasted-colors.js';

const draw = (palette) => render(lowPoly({ palette }), { width: 200, height: 100 }).colors;

test.each([
  '264653-2a9d8f-e9c46a',
  '264653,2A9D8F,E9C46A',
  '#264653, #2a9d8f, #e9c46a,',
  '#264653 #2a9d8f\t#e9c46a',
  '#264653#2a9d8f#e9c46a',
  '```text\n#264653\n#2a9d8f\n#e9c46a\n```',
  '\uFEFF#264653\r\n#2a9d8f\r\n\r\n#e9c46a\r\n',
  '#264653;\u00a0#2a9d8f |\u200b#e9c46a',
  '264653 – 2a9d8f — e9c46a',
  '- #264653\n- #2a9d8f\n• #e9c46a',
  '["264653","2a9d8f","e9c46a"]',
  "[\n  '#264653', // charcoal\n  '#2a9d8f',\n  `#e9c46a`,\n];",
  '“#264653”, ‘#2a9d8f’, «#e9c46a»',
  '{"Charcoal":"264653","Persian green":"2a9d8f","Red 2":"e9c46a"}',
  '/* CSS HEX */\r\n--charcoal: #264653ff;\r\n--persian-green: #2a9d8fff;\r\n--saffron: #e9c46aff;',
  ':root { --a: #264653; --b: #2a9d8f; --c: #e9c46a }',
  '$charcoal: rgba(38, 70, 83, 1);\n$green: #2a9d8f;\n$saffron: #e9c46a;',
  'rgb(38, 70, 83), #2a9d8f RGB(233 196 106 / 100%)',
  'rgb(38,70,83)rgb(42,157,143)-e9c46a',
  'https://coolors.co/264653-2a9d8f-e9c46a',
  'coolors.co/palette/264653-2A9D8F-E9C46A/',
  ' "https://www.coolors.co/palette/264653-2a9d8f-e9c46a?ref=abc123&c=ff0000#fff"\n',
  'https://coolors.co/visualizer/264653-2a9d8f-e9c46a',
  'https://colorhunt.co/palette/2646532a9d8fe9c46a',
])('%j is its three colors', (text) => {
  expect(draw(text)).toEqual(draw(['#264653', '#2a9d8f', '#e9c46a']));
});

test('a function stays whole, whatever is in it', () => {
  const colors = [
    'color-mix(in srgb, var(--a-b, #fff) 20%, red)',
    'light-dark(red, blue)',
    'var(--c)',
    'red',
  ];
  for (const separator of [', ', ' ', '-', '\n'])
    expect(pastedColors(colors.join(separator))).toEqual(colors);
});

test('short hex needs no #', () => {
  expect(draw('000-f80-333')).toEqual(draw(['#000000', '#ff8800', '#333333']));
});

test('text with one color is that color', () => {
  for (const text of ['"#7c3aed"', '7C3AED,\r\n', '--brand: #7c3aed;'])
    expect(draw(text)).toEqual(draw('#7c3aed'));
});

test.each([
  ['#264653, #2a9d8, #e9c46a', 'palette[1]', 'got "#2a9d8"'],
  ['red, gren, blue', 'palette[1]', 'Did you mean "green"?'],
  ['red rgb(1, 2', 'palette[1]', 'got "rgb(1, 2"'],
  ['rgb(1, 2)', 'palette', 'a CSS color'],
  ['255 128 100\n100 200 255', 'palette', 'a list of colors'],
  ['100 #dbeafe\n200 #bfdbfe', 'palette[0]', 'rather than a number'],
  ['/* red */', 'palette', 'CSS colors'],
  ['https://coolors.co/palettes/trending', 'palette', 'a link with the colors in it'],
  ['https://coolors.co/264653-2a9d8f-e9c46', 'palette', 'a link with the colors in it'],
  ['https://colorhunt.co/palette/125267', 'palette', 'a link with the colors in it'],
])('%j is refused rather than half read', (text, option, message) => {
  const error = errorOf(() => draw(text));
  expect(error.option).toBe(option);
  expect(error.message).toContain(message);
});
