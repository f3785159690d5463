import type { Values } from './args.js';

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'function') return String(value);
  if (typeof value === 'string' && /^[^'\\\n]*$/.test(value)) return `'${value}'`;
  if (!value || typeof value !== 'object') return JSON.stringify(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${literal(field)}`);
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

/** The JSX for a component with these props. */
export function toJsx(component: string, props: Values): string {
  const attributes = Object.entries(props).map(([name, value]) => {
    if (value === true) return name;
    // A JSX string has no escapes, and reads `&` as the start of an entity.
    return typeof value === 'string' && /^[^"&\n]*$/.test(value)
      ? `${name}="${value}"`
      : `${name}={${literal(value)}}`;
  });
  const oneLine = `<${[component, ...attributes].join(' ')} />`;
  return oneLine.length <= 90 ? oneLine : `<${component}\n  ${attributes.join('\n  ')}\n/>`;
}
