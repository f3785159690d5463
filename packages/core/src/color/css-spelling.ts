/** Themes keep channels with no function around them: `0.62 0.25 29`, `113, 148, 136`, `222 47% 11%`. */
const BARE_CHANNELS: Record<string, RegExp> = {
  oklch: /^(0?\.\d+|1|[\d.]+%) +(0?\.\d+|0) +[\d.]+(deg)?$/,
  rgb: /^(\d{1,3}[, ]+){2}\d{1,3}(, *[\d.]+)?$/,
  hsl: /^-?[\d.,]+(deg)?([, ]+[\d.,]+%){2}(, *[\d.]+)?$/,
};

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
  const text =
    Array.isArray(channels) && channels.length <= 4 && channels.every(Number.isFinite)
      ? channels.join(', ')
      : value;
  if (typeof text !== 'string' || text.length > 80) return undefined;
  if (/^0x/.test(text)) return cssSpelling(Number(text));
  const name = Object.keys(BARE_CHANNELS).find((name) =>
    BARE_CHANNELS[name].test(text.replace(/ *\/ *[\d.]+%?$/, '')),
  );
  return name && `${name}(${text})`;
}
