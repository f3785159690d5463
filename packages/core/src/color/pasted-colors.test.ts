import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorOf } from '../../../../test/frames.js';
import { LONG_TEXTS } from '../../../../test/long-texts.js';
import { lowPoly, render, TriangleKitError } from '../index.js';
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
  '#264653, // charcoal\r#2a9d8f, // green\r#e9c46a\r',
  // Tables.
  'Teal #264653\nGold #2a9d8f\nOlive Green #e9c46a',
  'Teal #264653, Gold #2a9d8f, Red #e9c46a',
  '264653 Charcoal\r2a9d8f Persian green\re9c46a Saffron',
  'Teal,#264653,\nGold,#2a9d8f,\nRed,#e9c46a,\n',
  'Colors of 2024\n\nname;hex;note\nTeal;#264653;text\nGold;"rgb(42, 157, 143)";\n;#e9c46a;spare',
  '| # | Name | Hex |\n|--|:--|--|\n| 1 | Teal | `#264653` |\n| 2 | Gold | **#2a9d8f** |\n| 3 | Red | #e9c46a |',
  '1. #264653\n2. #2a9d8f\n3. #e9c46a',
  '1) Teal (#264653)\n2) Gold (#2a9d8f)\n3) Red (#e9c46a)',
  '100 #264653\n200 #2a9d8f\n300 #e9c46a',
  '[["Teal", "#264653"], ["Gold", "#2a9d8f"], ["Red", "#e9c46a"]]',
  '[{"name":"Teal","hex":"264653","rgb":[38,70,83],"lab":[28,-8,-11]},{"name":"Gold","hex":"2a9d8f","id":2},{"hex":"e9c46a"}]',
  JSON.stringify(
    ['#264653', '#2a9d8f', '#e9c46a'].map((hex) => ({ name: ' **Teal**, 2 ', hex })),
    null,
    2,
  ),
  '- name: Teal\n  hex: "#264653"\n- name: Gold\n  hex: "#2a9d8f"\n- name: Red\n  hex: "#e9c46a"',
  'name,hex\nTeal,264653\n,\nGold,2a9d8f\nRed,e9c46a',
  'hex\n264653\n2a9d8f\ne9c46a',
  'Exported,2024\nname,hex\nTeal,264653\nGold,2a9d8f\nRed,e9c46a',
  'GIMP Palette\n38 70 83 Charcoal\n42 157 143 Gray 50\n233 196 106',
  '\uFEFFGIMP Palette\r\nName: Red & Teal\r\nColumns: 4\r\n#Colors: 3 #fff\r\n#\r\n 38  70  83\t264653\r\n 42 157 143\tTeal\r\n233 196 106\t#e9c46a\r\n',
  'GIMP Palette\nChannels: RGBA\n#\n38 70 83 255 A\n42 157 143 255 B\n233 196 106 255 C',
  // Data, whose other fields are not colors.
  '{"id":123456,"colors":["#264653","#2a9d8f","#e9c46a"]}',
  '{"colors":["264653","2a9d8f","e9c46a"],"likes":123456,"public":true,"tags":null}',
  '{"slug":"a1b2c3","title":"Teal","author":"Jane Doe","ids":[123456,234567],"colors":["#264653","#2a9d8f","#e9c46a"]}',
  "{ userId: 'abcdef', name: 'Red', views: 333, a: '#264653', b: '#2a9d8f', c: '#e9c46a' }",
  '[{"id":100001,"hex":264653},{"id":100002,"hex":"2a9d8f"},{"id":100003,"hex":"#e9c46a"}]',
  '{"Charcoal":264653,"Green":"2a9d8f","Sand":"e9c46a"}',
  'id: 123456\ncolors:\n  - "#264653"\n  - "#2a9d8f"\n  - "#e9c46a"',
  "{ a: { $value: '#264653' }, b: { $value: '#2a9d8f' }, c: { $value: '#e9c46a' } }",
  "{ $type: 'color', a: '#264653', b: { $value: '#2a9d8f', $description: 'Teal' }, more: { c: { $value: '#e9c46a' } } }",
  '{"$type":"color","a":{"$value":"#264653","$description":"Teal"},"b":{"$value":"#2a9d8f"},"c":{"$value":"#e9c46a"}}',
  // Stylesheets.
  '$a: #264653; $b: #2a9d8f; $muted: rgba($a, .75); $shade: rgba(#000, .5); $c: #e9c46a; $d: rgba(black, .1);',
  '@a: #264653; @b: #2a9d8f; @c: #e9c46a; @d: hsl(@hue, 50%, 50%); @e: fade(@a, 20%);',
  '$a: #264653; $b: #2a9d8f; $c: #e9c46a; $d: var(--#{$prefix}body-color); $e: #{$a};',
  ...[':root', '@theme', 'html', '[data-theme="dark"]'].map(
    (selector) => `${selector} { --radius: 0.5rem; --z: 999; --a: 197 37.2% 23.7%; --b: 42, 157, 143;
      --c: #e9c46a !important; } .dark { --a: #111; --d: #222 }`,
  ),
  '$a: #264653 !default;// $old: red\n$gap: 4px !default;\n$b: #2a9d8f !default;\n@c: #e9c46a;',
  '--a: 264653\n--b: 2a9d8f\n--c: e9c46a',
  '--a: 264653, --b: #2a9d8f, --c: e9c46a',
  ':root { --a: #264653 } :root { --b: #2a9d8f, #e9c46a } @media (prefers-color-scheme: dark) { :root { --a: red } }',
  `@import "tailwindcss"; @source "./src/*.js"; @theme inline { --color-a: var(--a); --font: var(--geist); }
   @layer base { :root, .light { color-scheme: light; --r: 1rem; --r2: calc(var(--r) - 2px); --r3: var(--r);
     --a: #264653; /* text */ --shadow: #0003 0 1px; --in: fade; --top: 100000; --b: #2a9d8f; --c: #e9c46a } }`,
])('%j is its three colors', (text) => {
  expect(draw(text)).toEqual(draw(['#264653', '#2a9d8f', '#e9c46a']));
});

test('an object of design tokens is their values', () => {
  const tokens = {
    $type: 'color',
    red: { $value: '#ff0000', $description: 'Red' },
    blue: { $value: '#0000ff' },
  };
  expect(draw(tokens)).toEqual(draw(['#ff0000', '#0000ff']));
});

test.each([
  '#0d9488;',
  ' color: #0d9488 !important; ',
  '--brand: #0d9488;',
  "'#0d9488',",
  '"brand": "#0d9488"',
])('one color may be copied with its declaration: %j', (text) => {
  const optionsWith = (color) =>
    lowPoly({ brand: color, background: color, palette: [color, 'red'] }).options;
  expect(optionsWith(text)).toEqual(optionsWith('#0d9488'));
});

test('a word among prose gets no suggestion', () => {
  expect(errorOf(() => draw('name of the brand #264653')).message).toMatch(/got "name"\.$/);
});

test('two declarations are not one color', () => {
  expect(errorOf(() => lowPoly({ brand: 'color: red; background: blue;' })).option).toBe('brand');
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

test.each([
  [
    'coolors.co/264653-2a9d8f,https://coolors.co/e9c46a-f4a261?a=1;#fff',
    '#264653 #2a9d8f #e9c46a #f4a261 #fff',
  ],
  ['red #00f', 'red #00f'],
  ['red\n#00f\nblue\n#111', 'red #00f blue #111'],
  ['red, #00f,\nblue, #111', 'red #00f blue #111'],
  ['red, #00f, blue\n#111, green', 'red #00f blue #111 green'],
  ['264653 f80\n2a9d8f 333', '264653 f80 2a9d8f 333'],
  ['{ "name": "Teal", "hex": "#264653" }', '#264653'],
  ['--a: var(--x); --b: red', 'var(--x) red'],
  ['{ "background": "white", "colors": ["#111", "red"] }', 'white #111 red'],
  ['{ "a": "264653", "b": "#2a9d8f" }', '264653 #2a9d8f'],
  ['name,hex\nTeal,264653', '264653'],
])('%j loses no color and gains none', (text, colors) => {
  expect(pastedColors(text).join(' ')).toBe(colors);
});

test('a stylesheet of nothing but bare channels is read', () => {
  expect(draw('--a: 1 0 0; --b: 62% 0.25 29; --c: 20deg 5% 9% / 50%; --d: 1 2 3')).toEqual(
    draw(['white', 'oklch(62% 0.25 29)', 'hsl(20 5% 9% / 50%)', '#010203']),
  );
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
  ['100 #dbeafe', 'palette[0]', 'rather than a number'],
  ['Teal #264653 #111\nGold #2a9d8f #222', 'palette', 'in each row of a table, got "Teal #264653 #111"'],
  ['Sand,2a9d8g\nTeal,264653\nGold,2a9d8f', 'palette', 'in each row of a table, got "Sand 2a9d8g"'],
  ['name,hex\nCharcoal,2.65E+05\nGreen,2a9d8f', 'palette', 'as text, got "2.65E+05"'],
  ['name;hex\nCharcoal;2,65E+05\nGreen;2a9d8f\nSand;e9c46a', 'palette', 'as text, got "2,65E+05"'],
  ['Charcoal,2.65E+05\nGreen,2a9d8f\nSand,e9c46a', 'palette', 'as text, got "2.65E+05"'],
  ['name,hex\nInk,1219\nGreen,2a9d8f\nSand,e9c46a', 'palette', 'as text, got "1219"'],
  ['Ink,0\nGreen,2a9d8f\nSand,e9c46a', 'palette', 'as text, got "0"'],
  ['hex\n2.65E+05\n2a9d8f', 'palette', 'as text, got "2.65E+05"'],
  ['GIMP Palette\n38 70 83 Charcoal\n42 157 Green', 'palette', 'got "42 157 Green"'],
  ['GIMP Palette\n38 70 830 Charcoal', 'palette', 'from 0 to 255'],
  ['{"a":"#111","b":"gren"}', 'palette[1]', 'Did you mean "green"?'],
  ['Sand #264653\nGold #2a9d8', 'palette[1]', 'got "#2a9d8"'],
  ['--a: #264653; --b: #2a9d8;', 'palette[1]', 'got "#2a9d8"'],
  ['--a: #264653; --b: 200 70,5% 45%;', 'palette[1]', 'decimal comma'],
  ['red, oklch(62,8% 0.25 29)', 'palette[1]', 'decimal comma'],
  ['--radius: 4px;', 'palette', 'CSS colors'],
  ['red /* blue', 'palette', 'a comment that ends'],
  ['/* red */', 'palette', 'CSS colors'],
  ['https://coolors.co/palettes/trending', 'palette', 'a link with the colors in it'],
  ['https://coolors.co/264653-2a9d8f-e9c46', 'palette', 'a link with the colors in it'],
  ['https://colorhunt.co/palette/125267', 'palette', 'a link with the colors in it'],
])('%j is refused rather than half read', (text, option, message) => {
  const error = errorOf(() => draw(text));
  expect(error.option).toBe(option);
  expect(error.message).toContain(message);
});

const PIECES = [
  ...'( ) , ; : { } [ ] " \' /* */ // # - --a: $a: ! | 1 1, .5 % e a red #fff 264653 var( rgb( name: :root'.split(
    ' ',
  ),
  ...[' ', '\n', '\r', 'Teal #fff\n', 'coolors.co/', 'a/', '```'],
];
const soup = (maxLength) => fc.array(fc.constantFrom(...PIECES), { maxLength }).map((list) => list.join(''));

/** Reads text as a palette and as one color, either of which may refuse it. */
function readAsBoth(text) {
  for (const options of [{ palette: text }, { background: text }]) {
    try {
      render(lowPoly(options), { width: 9, height: 9 });
    } catch (error) {
      if (!(error instanceof TriangleKitError)) throw error;
    }
  }
}

test('any text is read or refused with our own error', () => {
  fc.assert(fc.property(soup(12), readAsBoth), { numRuns: 400 });
});

test.each(Object.entries(LONG_TEXTS))(
  'a million characters of %s are read to the end',
  (_, [create, outcome]) => {
    const read = () => pastedColors(create(990_000));
    if (typeof outcome === 'string') expect(read).toThrow(outcome);
    else expect(read().map((entry) => entry.slice(0, 4))).toEqual(outcome);
  },
);

test('text past the limit is refused', () => {
  expect(errorOf(() => lowPoly({ palette: '#fff '.repeat(200_001) })).message).toContain('at most 1000000');
  expect(errorOf(() => lowPoly({ background: `var(--${'a'.repeat(10_000)})` })).message).toContain(
    'at most 10000',
  );
});
