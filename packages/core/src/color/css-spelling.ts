/** How CSS spells a color that was written another way: `0xff0000`, `[255, 0, 0]` or `222 47% 11%`. */
export function cssSpelling(value: unknown): string | undefined {
  if (typeof value === 'number') {
    return value === (value & 0xffffff) ? `#${value.toString(16).padStart(6, '0')}` : undefined;
  }
  const text = Array.isArray(value) && value.every(Number.isFinite) ? value.join(', ') : value;
  if (typeof text !== 'string') return undefined;
  if (/^0x/.test(text)) return cssSpelling(Number(text));
  if (/^(\d{1,3}[, ]+){2}\d{1,3}(, [\d.]+)?$/.test(text)) return `rgb(${text})`;
  return /^[\d.]+( [\d.]+%){2}$/.test(text) ? `hsl(${text})` : undefined;
}
