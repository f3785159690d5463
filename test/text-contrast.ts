// WCAG 2 contrast, worked out apart from the kit's own code.
const linear = (byte) => (byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
const luminance = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);

export function ratioOf(a, b) {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** A color with an alpha from 0 to 255, if there is one, over an opaque one. */
export const over = (top, below) =>
  top ? [0, 1, 2].map((i) => below[i] + ((top[i] - below[i]) * top[3]) / 255) : below;

/** The least ratio that text has against any pixel that its box touches. */
export function worstRatio(
  { data, width },
  { left, top, right, bottom, color, overlay },
  page = [255, 255, 255],
) {
  const known = new Set();
  let worst = Infinity;
  for (let y = Math.max(0, Math.floor(top)); y < Math.min(bottom, data.length / 4 / width); y++) {
    for (let x = Math.max(0, Math.floor(left)); x < Math.min(right, width); x++) {
      const at = (y * width + x) * 4;
      const key = (data[at] << 24) | (data[at + 1] << 16) | (data[at + 2] << 8) | data[at + 3];
      if (known.has(key)) continue;
      known.add(key);
      const seen = over(overlay, over(data.subarray(at, at + 4), page));
      worst = Math.min(worst, ratioOf(over(color, seen), seen));
    }
  }
  if (!known.size) throw new Error('The box is outside the picture.');
  return worst;
}
