export interface Spelling {
  /** The name of a variable that holds this value, if there is one. */
  nameOf?(value: unknown): string | undefined;
  /** A list or an object that is longer than this gets a line for each item. */
  width?: number;
}

/** Line breaks, and characters that cannot be seen or that a clipboard or an editor may change. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/gu;

const isPrintable = (text: string) => text.search(UNPRINTABLE) < 0;

const escapeUnit = (character: string) => `\\u{${character.codePointAt(0)?.toString(16)}}`;

export const indent = (text: string) => text.replace(/^(?=.)/gm, '  ');

const fits = (text: string, width: number) => text.length <= width && !text.includes('\n');

export function literal(value: unknown, spelling: Spelling = {}): string {
  const name = spelling.nameOf?.(value);
  if (name) return name;
  if (typeof value === 'string')
    return `'${value.replace(/['\\]/g, '\\$&').replace(UNPRINTABLE, escapeUnit)}'`;
  if (!value || typeof value !== 'object') return String(value);

  const isList = Array.isArray(value);
  const items = Object.entries(value).map(([key, item]) => {
    const label = /^[a-z_$][\w$]*$/i.test(key) ? key : literal(key);
    return (isList ? '' : `${label}: `) + literal(item, spelling);
  });
  const oneLine = isList ? `[${items.join(', ')}]` : items.length ? `{ ${items.join(', ')} }` : '{}';
  if (oneLine.length <= (spelling.width ?? Infinity)) return oneLine;
  return `${oneLine[0]}\n${indent(items.join(',\n'))},\n${isList ? ']' : '}'}`;
}

export function attribute(name: string, value: unknown, spelling?: Spelling): string {
  if (value === true) return name;
  // A JSX string has no escapes, and reads `&` as the start of an entity.
  return typeof value === 'string' && !/["&]/.test(value) && isPrintable(value)
    ? `${name}="${value}"`
    : `${name}={${literal(value, spelling)}}`;
}

/** Text between two tags. JSX trims it, and reads some characters as code. */
export const child = (text: string): string =>
  /^$|^\s|\s$|[{}<>&]/.test(text) || !isPrintable(text) ? `{${literal(text)}}` : text;

/** A tag that ends in `end`, with a line for each attribute if it would be longer than `width`. */
function tag(name: string, attributes: string[], end: '>' | '/>', width: number): string {
  const oneLine = `<${[name, ...attributes].join(' ')}${end === '>' ? '' : ' '}${end}`;
  return fits(oneLine, width) ? oneLine : `<${name}\n${indent(attributes.join('\n'))}\n${end}`;
}

/** An element on one line if it fits in `width`, and otherwise with a line for each child. */
export function element(name: string, attributes: string[], children: string[], width: number): string {
  if (!children.length) return tag(name, attributes, '/>', width);
  const start = tag(name, attributes, '>', width);
  const oneLine = `${start}${children.join('')}</${name}>`;
  return fits(oneLine, width) ? oneLine : `${start}\n${indent(children.join('\n'))}\n</${name}>`;
}

export const fragment = (...children: string[]): string => `<>\n${indent(children.join('\n'))}\n</>`;

/** A module's default export: a component that returns this JSX. */
export function defaultExport(name: string, jsx: string): string {
  const body = jsx.includes('\n') ? `return (\n${indent(jsx)}\n);` : `return ${jsx};`;
  return `export default function ${name}() {\n${indent(body)}\n}`;
}
