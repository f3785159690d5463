type Outcome = string | string[];

const fill = (piece: string, length: number) => piece.repeat(length / piece.length);

/**
 * Pasted text of a given length, of the kinds that a careless pattern reads in quadratic time. Each has its
 * outcome: a part of the error, or the first four characters of each entry.
 */
export const LONG_TEXTS: Record<string, [create: (length: number) => string, outcome: Outcome]> = {
  'open comments': [(length) => `#fff ${fill('/* ', length)}`, 'a comment that ends'],
  parentheses: [(length) => `a${fill('(', length / 2)}${fill(')', length / 2)}x`, ['a(((', 'x']],
  hyphens: [(length) => `--a: red; --b: ${fill('-', length)}; --c: blue`, ['red', 'blue']],
  'open blocks': [(length) => `--a: red;${fill('a{', length)}`, ['red']],
  digits: [(length) => `rgb(${fill('1', length)} 1 1,) red`, ['rgb(', 'red']],
  spaces: [
    (length) => `{"a":${fill(' ', length / 2)}"#111",${fill(' ', length / 2)}"#222"}`,
    ['#111', '#222'],
  ],
  fields: [(length) => `{${fill('"id":1,', length)}"colors":["#111","#222"]}`, ['#111', '#222']],
  'a cell': [(length) => `name,hex\nInk,${fill('1.', length)}\nSand,e9c46a`, 'as text'],
};
