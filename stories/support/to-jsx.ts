import type { Values } from './values.js';

/** Line breaks, and characters that cannot be seen or that a clipboard or an editor may change. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/gu;

const isPrintable = (text: string) => text.search(UNPRINTABLE) < 0;

const escapeUnit = (character: string) => `\\u{${character.codePointAt(0)?.toString(16)}}`;

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'string')
    return `'${value.replace(/['\\]/g, '\\$&').replace(UNPRINTABLE, escapeUnit)}'`;
  if (!value || typeof value !== 'object') return String(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${literal(field)}`);
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

function attribute([name, value]: [string, unknown]): string {
  if (value === true) return name;
  // A JSX string has no escapes, and reads `&` as the start of an entity.
  return typeof value === 'string' && !/["&]/.test(value) && isPrintable(value)
    ? `${name}="${value}"`
    : `${name}={${literal(value)}}`;
}

/** The JSX for a component with these props, which follow those of the variable named `spread`. */
export function toJsx(component: string, props: Values, spread?: string): string {
  const attributes = [...(spread ? [`{...${spread}}`] : []), ...Object.entries(props).map(attribute)];
  const oneLine = `<${[component, ...attributes].join(' ')} />`;
  return oneLine.length <= 90 ? oneLine : `<${component}\n  ${attributes.join('\n  ')}\n/>`;
}
