import type { ImagePixels } from '../image/sample-image.js';
import { TriangleKitError } from '../options/error.js';
import { reject } from '../options/reject.js';
import { fields, type Rule } from '../options/rules.js';
import { finish } from '../shared/work.js';
import { drawAndRead } from './read-pixels.js';

const MAX_CHARACTERS = 200;

/** From one baseline to the next, as a multiple of the font size. */
const LINE_HEIGHT = 1.1;

const string =
  (fallback?: string): Rule<string> =>
  (value = fallback, option) =>
    typeof value === 'string' && value.trim() && value.length <= MAX_CHARACTERS
      ? value
      : reject(option, value, `text of 1 to ${MAX_CHARACTERS} characters`);

const resolve = fields({ text: string(), font: string('800 100px system-ui, sans-serif') });

/** Draws centered lines of text on about `area` pixels, cropped to the letters. It waits for a web font. */
export async function drawWords(words: unknown, area: number): Promise<ImagePixels> {
  const { text, font } = resolve(words, 'src');
  if (typeof OffscreenCanvas === 'undefined')
    throw new TriangleKitError(
      'src',
      'drawing text needs a canvas, and there is none here. Save the Shape in a browser.',
    );
  const ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  // A canvas ignores a font that it cannot parse.
  ruler.font = '1px unparsed';
  ruler.font = font;
  if (ruler.font.includes('unparsed'))
    reject('src.font', font, 'a CSS font with a size, such as "800 100px Inter"');
  const parsed = ruler.font;
  // A worker has its fonts on the global object. If one fails to load, the next in the list is used, as in CSS.
  const { fonts } = (globalThis.document ?? globalThis) as Partial<Document>;
  await fonts?.load(parsed, text).catch(() => undefined);

  // The size that was given does not matter, since a shape is fitted into its view.
  const sized = parsed.replace(/[\d.]+px/, '100px');
  ruler.font = sized;
  ruler.textAlign = 'center';
  const lines = text.split('\n');
  const boxes = lines.map((line) => ruler.measureText(line));
  const left = Math.max(...boxes.map((box) => box.actualBoundingBoxLeft)) + 1;
  const right = Math.max(...boxes.map((box) => box.actualBoundingBoxRight)) + 1;
  const top = Math.max(...boxes.map((box, i) => box.actualBoundingBoxAscent - i * 100 * LINE_HEIGHT)) + 1;
  const bottom = Math.max(...boxes.map((box, i) => box.actualBoundingBoxDescent + i * 100 * LINE_HEIGHT)) + 1;
  const scale = Math.min(Math.sqrt(area / (left + right) / (top + bottom)), 8000 / (left + right));
  return finish(
    drawAndRead(Math.ceil((left + right) * scale), Math.ceil((top + bottom) * scale), (context) => {
      context.font = sized;
      context.textAlign = 'center';
      context.scale(scale, scale);
      lines.forEach((line, i) => context.fillText(line, left, top + i * 100 * LINE_HEIGHT));
    }),
  );
}
