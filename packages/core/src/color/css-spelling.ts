/** `{ r, g, b }`, as color pickers give it, as a list. Anything else stays as it is. */
function channelsOf(value: unknown): unknown {
  const { r, g, b, a } = Object(value) as Record<string, unknown>;
  return r === undefined ? value : [r, g, b, a].filter((channel) => channel !== undefined);
}

/** How CSS spells a color that was written another way: `0xff0000`, `[255, 0, 0]`, `{ r, g, b }` or `222 47% 11%`. */
export function cssSpelling(value: unknown): string | undefined {
  if (typeof value === 'number') {
    // A small number is a wrong index or a lone channel, rather than a blue.
    const isColor = value === (value & 0xffffff) && (!value || value >= 0xff);
    return isColor ? `#${value.toString(16).padStart(6, '0')}` : undefined;
  }
  const channels = channelsOf(value);
  const text = Array.isArray(channels) && channels.every(Number.isFinite) ? channels.join(', ') : value;
  if (typeof text !== 'string') return undefined;
  if (/^0x/.test(text)) return cssSpelling(Number(text));
  if (/^(\d{1,3}[, ]+){2}\d{1,3}(, [\d.]+)?$/.test(text)) return `rgb(${text})`;
  return /^[\d.]+( [\d.]+%){2}$/.test(text) ? `hsl(${text})` : undefined;
}
