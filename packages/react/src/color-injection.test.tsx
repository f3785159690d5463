import {
  floating,
  lowPoly,
  mosaic,
  network,
  terrain,
  tessellation,
  toCssGradient,
  TriangleKitError,
} from '@triangle-kit/core';
import { parse, tokenize, tokenTypes } from 'css-tree';
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Triangles } from './index.js';
import { TriangleSvg } from './server.js';

const VIEW = { width: 60, height: 40 };
const A = 'var(--a)';
const SINGLE = { mode: 'single', color: A };

/** Every option that takes a color, both where the picture reads it and where it does not. */
const PLACES = [
  (text) => lowPoly({ palette: text }),
  (text) => lowPoly({ palette: `${A} ${text}` }),
  (text) => lowPoly({ palette: `${A} ${text}`, coloring: SINGLE }),
  (text) => lowPoly({ palette: [A, text], coloring: SINGLE }),
  (text) => lowPoly({ palette: { 50: A, 100: text }, dissolve: 'left' }),
  (text) => lowPoly({ coloring: { x: text, y: [A] } }),
  (text) => lowPoly({ coloring: { ...SINGLE, x: `${A} ${text}` } }),
  (text) => lowPoly({ coloring: { ...SINGLE, y: `${A} ${text}` } }),
  (text) => lowPoly({ coloring: { mode: 'single', color: text } }),
  (text) => lowPoly({ coloring: { mode: 'linearGradient', stops: [A, [1, text]] } }),
  (text) => lowPoly({ coloring: () => text }),
  (text) => lowPoly({ palette: [A], background: text }),
  (text) => lowPoly({ strokeColor: text, strokeWidth: 9, dissolve: 'left' }),
  (text) => lowPoly({ palette: [A], light: { color: text } }),
  (text) => lowPoly({ contrast: { against: text } }),
  (text) => lowPoly({ brand: text, scheme: 'auto' }),
  (text) => lowPoly({ brand: [A, text], background: text }),
  (text) => lowPoly({ palette: [text], scheme: 'dark' }),
  (text) => mosaic({ coloring: { spots: [{ x: 0, y: 0, color: text }] } }),
  (text) => tessellation({ color: text }),
  (text) => floating({ palette: text, count: 5 }),
  (text) => network({ palette: text }),
  (text) => terrain({ sky: [A, text], cellSize: 200 }),
  (text) => ({
    options: { palette: [A, text] },
    mesh: () => ({ points: Float32Array.of(0, 0, 0, 40, 60, 0), triangles: Uint32Array.of(0, 1, 2) }),
    colors: (_, { readColor }) => Uint8ClampedArray.from(readColor(A, 'paint')),
  }),
];

const pieces = fc.constantFrom(
  ...'( ) ) , ; : { } [ ] " \' \\ /* */ ! < > & @ # red --b var( rgb( url( URL( u\\72l( src( image-set( /x'.split(
    ' ',
  ),
  ' ',
  '\n',
  '\\(',
  '\\62 ackground:lime',
  'url(/x)',
  'var(--b)',
);
const soup = fc.array(pieces, { maxLength: 6 }).map((list) => list.join(''));
const texts = fc.oneof(
  soup,
  soup.map((text) => `var(--b,${text})`),
  soup.map((text) => `var(--b)${text}`),
);

/** Holds that a style has only our properties, closes all that it opens, and has no token that could name a file. */
function expectInert(style) {
  const { children } = parse(`${style};last:0`, { context: 'declarationList', parseValue: false });
  const ours =
    /^(position|inset|overflow|border-radius|background-(image|color)|.*-color-adjust|(-webkit-)?mask-image|mask-mode)$/;
  const names = children.toArray().map(({ property }) => property);
  expect(names.filter((name) => !ours.test(name))).toEqual(['last']);

  const { Url, BadUrl, String, BadString, Comment, Function, RightParenthesis, LeftParenthesis } = tokenTypes;
  let depth = 0;
  tokenize(style, (type, start, end) => {
    expect([Url, BadUrl, String, BadString, Comment]).not.toContain(type);
    if (type === Function && !depth) expect(style.slice(start, end)).toMatch(/^(?!url|src|image)[\w-]+\($/i);
    if (type === Function || type === LeftParenthesis) depth++;
    if (type === RightParenthesis) expect(--depth).toBeGreaterThanOrEqual(0);
  });
}

const ENTITIES = { '&quot;': '"', '&#x27;': "'", '&lt;': '<', '&gt;': '>', '&amp;': '&' };

/** The styles in the server's HTML that paint something. */
const paintsIn = (element) =>
  [...renderToStaticMarkup(element).matchAll(/style="([^"]*?)(background-[^"]*)"/g)].map((match) =>
    match[2].replace(/&[^;]+;/g, (entity) => ENTITIES[entity]),
  );

test("no color option can add a declaration to the server's HTML, or load a file", () => {
  let painted = 0;
  fc.assert(
    fc.property(texts, (text) => {
      for (const place of PLACES) {
        let pattern, css;
        try {
          pattern = place(text);
          css = toCssGradient(pattern, VIEW);
        } catch (error) {
          if (error instanceof TriangleKitError) continue;
          throw error;
        }
        const styles = [
          `background-image:${css}`,
          ...paintsIn(<TriangleSvg pattern={pattern} {...VIEW} />),
          ...paintsIn(<Triangles pattern={pattern} {...VIEW} />),
        ];
        styles.forEach(expectInert);
        if (styles.length === 3 && css.includes('var(--b')) painted++;
      }
    }),
    { numRuns: 30, examples: [[String.raw`)\(;\62 ackground:lime;\2d-b:)`], ['url(/x)'], ['var(--b, red)']] },
  );
  expect(painted).toBeGreaterThan(10);
});
