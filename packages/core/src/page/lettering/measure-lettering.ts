// A canvas cannot copy text from the page, so each word is drawn again where the browser has put it.
import type { Point, Size } from '../../mesh/mesh.js';
import { windowOf } from '../listen.js';

/** Smaller text has strokes too thin for facets. In pixels. */
const MIN_FONT_SIZE = 32;
const MAX_CHARACTERS = 300;

/** A piece of a word that lies in one box, with `x` at its left and `y` on its baseline. */
interface Run extends Point {
  text: string;
  /** The style of the element that it is in. */
  style: CSSStyleDeclaration;
  /** Changes with anything that changes the letters' shapes. */
  signature: string;
}

/** Text as it stands on the page. `x` and `y` are those of the box around its letters, from the anchor. */
export interface Lettering extends Point, Size {
  /** Placed within that box. */
  runs: Run[];
  fontSize: number;
}

/** A canvas has no settings for these, but some browsers take them from its element. */
const FROM_ELEMENT = ['fontFeatureSettings', 'fontVariationSettings', 'fontVariantNumeric'] as const;

/** Gives a context the font and spacing of an element. What it cannot take shows later as a wrong width. */
export function copyFont(context: CanvasRenderingContext2D, style: CSSStyleDeclaration): void {
  for (const name of FROM_ELEMENT) context.canvas.style[name] = style[name];
  context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  Object.assign(context, {
    direction: style.direction,
    textAlign: 'left',
    fontKerning: style.fontKerning,
    fontVariantCaps: style.fontVariantCaps,
    letterSpacing: `${parseFloat(style.letterSpacing) || 0}px`,
  });
}

function inCase(
  text: string,
  { textTransform }: CSSStyleDeclaration,
  startsWord: boolean,
  lang?: string,
): string {
  // A malformed `lang` would throw.
  const locale = lang?.match(/^[a-z]{2,3}\b/i)?.[0];
  const upper = (letters: string) => letters.toLocaleUpperCase(locale);
  if (textTransform === 'uppercase') return upper(text);
  if (textTransform === 'lowercase') return text.toLocaleLowerCase(locale);
  const firstLetters = startsWord ? /(^\P{L}*|-)\p{L}/gu : /-\p{L}/gu;
  return textTransform === 'capitalize' ? text.replace(firstLetters, upper) : text;
}

/** The words of a text node, split wherever a line breaks or the direction changes. */
function* piecesOf(node: Text): Generator<{ start: number; end: number; box: DOMRect }> {
  const range = node.ownerDocument.createRange();
  function boxesOf(start: number, end: number): DOMRect[] {
    range.setStart(node, start);
    range.setEnd(node, end);
    return [...range.getClientRects()].filter(({ width }) => width > 0.01);
  }
  for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
    const ends = [...word.matchAll(/\P{M}\p{M}*/gu)].map((letter) => index + letter.index + letter[0].length);
    for (let start = index; start < index + word.length;) {
      const from = start;
      const fits = (end: number) => boxesOf(from, end).length < 2;
      const rest = ends.filter((end) => end > from);
      let end = index + word.length;
      if (!fits(end)) end = rest[Math.max(0, rest.findIndex((tried) => !fits(tried)) - 1)] ?? end;
      const [box] = boxesOf(start, end);
      if (box) yield { start, end, box };
      start = end;
    }
  }
}

/**
 * Finds where the letters in an element are. `anchor` is an empty positioned box to measure from.
 * Returns nothing if the text is too small or too long, or if a canvas would not draw it as the page does.
 */
export function measureLettering(
  element: HTMLElement,
  anchor: HTMLElement,
  context: CanvasRenderingContext2D,
): Lettering | undefined {
  const styleOf = (of: Element) => windowOf(element).getComputedStyle(of);
  const words = element.textContent ?? '';
  // An emoji has colors of its own.
  if (words.length > MAX_CHARACTERS || /\p{Emoji_Presentation}|\ufe0f/u.test(words)) return undefined;

  // Boxes are measured after transforms. An even scale can be undone, and a rotation or a skew cannot.
  const origin = anchor.getBoundingClientRect();
  const [scaleX, scaleY] = (['width', 'height'] as const).map(
    (side) => origin[side] / parseFloat(styleOf(anchor)[side]),
  );
  if (!(Math.abs(scaleX / scaleY - 1) < 0.005)) return undefined;
  const scale = Math.abs(scaleX - 1) < 0.002 ? 1 : scaleX;

  const runs: Run[] = [];
  const ink = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  let fontSize = 0;
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const parent = node.parentElement ?? element;
    const style = styleOf(parent);
    const size = parseFloat(style.fontSize);
    const lang = parent.closest<HTMLElement>('[lang]')?.lang;
    if (style.writingMode !== 'horizontal-tb') return undefined;
    if (style.visibility !== styleOf(element).visibility) continue;
    copyFont(context, style);
    for (const { start, end, box } of piecesOf(node)) {
      const text = inCase(node.data.slice(start, end), style, !/\S/.test(node.data[start - 1] ?? ''), lang);
      const metrics = context.measureText(text);
      // The page also kerns against the next space or word.
      if (Math.abs(metrics.width - box.width / scale) > size * 0.06) return undefined;
      const x = (box.left - origin.left) / scale;
      const middle = (box.top + box.height / 2 - origin.top) / scale;
      const y = middle + (metrics.fontBoundingBoxAscent - metrics.fontBoundingBoxDescent) / 2;
      const { actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = metrics;
      const { actualBoundingBoxAscent: ascent, actualBoundingBoxDescent: descent } = metrics;
      ink.left = Math.min(ink.left, x - left);
      ink.top = Math.min(ink.top, y - ascent);
      ink.right = Math.max(ink.right, x + right);
      ink.bottom = Math.max(ink.bottom, y + descent);
      fontSize = Math.max(fontSize, size);
      runs.push({ text, x, y, style, signature: [text, context.font, left, right, ascent, descent].join() });
    }
  }
  if (fontSize < MIN_FONT_SIZE || !isFinite(ink.top)) return undefined;

  // Whole pixels from the page's own, so that the picture is not resampled. One more allows for rounded metrics.
  const snap = (value: number, offset: number) => Math.floor(value + offset) - offset - 1;
  const x = snap(ink.left, scale === 1 ? origin.left % 1 : 0);
  const y = snap(ink.top, scale === 1 ? origin.top % 1 : 0);
  return {
    x,
    y,
    width: Math.ceil(ink.right - x) + 1,
    height: Math.ceil(ink.bottom - y) + 1,
    runs: runs.map((run) => ({ ...run, x: run.x - x, y: run.y - y })),
    fontSize,
  };
}

/** How far `next` has moved from `last`, if it has the same letters in the same layout. */
export function shiftBetween(last: Lettering, next: Lettering): Point | undefined {
  const shifts = next.runs.map((run, i) => {
    const before = last.runs.at(i);
    return before?.signature === run.signature
      ? { x: next.x + run.x - last.x - before.x, y: next.y + run.y - last.y - before.y }
      : { x: NaN, y: NaN };
  });
  const isRigid = shifts.every(({ x, y }) => Math.hypot(x - shifts[0].x, y - shifts[0].y) < 0.75);
  return isRigid && last.runs.length === next.runs.length ? shifts[0] : undefined;
}
