import type { ImagePixels } from '../../image/sample-image.js';
import type { Point, Size } from '../../mesh/mesh.js';
import { ifAvailable, mediaQuery, observe } from '../if-available.js';
import { listen, observeAncestors, windowOf, type Stop } from '../listen.js';
import { colorBehind, elementsAround } from './color-behind.js';
import { copyFont, measureLettering, shiftBetween, type Lettering } from './measure-lettering.js';

/** Letters are traced at this font size, on no more than this many pixels. */
const TRACED_FONT_SIZE = 240;
const MAX_PIXELS = 1_000_000;

/** Text that can be cut into facets. It is the same object for as long as the letters keep their layout. */
export interface Letters extends Size {
  words: string;
  pixels: ImagePixels;
}

export interface LetteringState extends Point {
  /** Missing if the text is to stay plain. `x` and `y` say where it lies, from the anchor. */
  letters?: Letters;
  /** The page's color behind the text. */
  behind: string;
}

function draw({ width, height, runs, fontSize }: Lettering, context: CanvasRenderingContext2D): ImagePixels {
  const { canvas } = context;
  const scale = Math.min(TRACED_FONT_SIZE / fontSize, Math.sqrt(MAX_PIXELS / width / height));
  canvas.width = Math.round(width * scale);
  canvas.height = Math.round(height * scale);
  // The shape is fitted into the box again, so it is centered in what rounding has added.
  const fitted = Math.max(canvas.width / width, canvas.height / height);
  context.setTransform(
    fitted,
    0,
    0,
    fitted,
    (canvas.width - width * fitted) / 2,
    (canvas.height - height * fitted) / 2,
  );
  for (const { text, x, y, style } of runs) {
    copyFont(context, style);
    context.fillText(text, x, y);
  }
  const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
  canvas.width = canvas.height = 1;
  return pixels;
}

/**
 * Reports the letters in an element and the color behind them, now and whenever they change. `anchor` is an empty
 * positioned box beside the element, sized in `ch` and `ex` so that it changes with the font.
 */
export function watchLettering(
  element: HTMLElement,
  anchor: HTMLElement,
  onChange: (state: LetteringState) => void,
): Stop {
  const page = windowOf(element);
  const document = element.ownerDocument;
  // In the page, so that it has the text's language and font features.
  const canvas = anchor.appendChild(document.createElement('canvas'));
  canvas.style.display = 'none';
  const context = ifAvailable(() => canvas.getContext('2d', { willReadFrequently: true }));
  const forcedColors = mediaQuery(page, '(forced-colors: active)');
  const block =
    elementsAround(element).find((box) => !/^(inline|contents)$/.test(page.getComputedStyle(box).display)) ??
    element;
  let traced: { lettering: Lettering; letters: Letters } | undefined;
  let last: LetteringState | undefined;
  let frame: number | undefined;
  let isStopped = false;

  function isCutShort(): boolean {
    const { textOverflow, webkitLineClamp } = page.getComputedStyle(block);
    const overflows = block.scrollWidth > block.clientWidth || block.scrollHeight > block.clientHeight * 1.3;
    return overflows && (textOverflow === 'ellipsis' || +webkitLineClamp > 0);
  }

  function check(): void {
    frame = undefined;
    if (isStopped) return;
    const lettering =
      !context || forcedColors?.matches || isCutShort()
        ? undefined
        : measureLettering(element, anchor, context);
    const shift = lettering && traced && shiftBetween(traced.lettering, lettering);
    if (context && lettering && !shift) {
      const { width, height } = lettering;
      traced = {
        lettering,
        letters: { words: element.textContent ?? '', width, height, pixels: draw(lettering, context) },
      };
    }
    const place = (axis: keyof Point) =>
      Math.round(((traced?.lettering[axis] ?? 0) + (shift?.[axis] ?? 0)) * 64) / 64;
    const next = {
      letters: lettering && traced?.letters,
      x: place('x'),
      y: place('y'),
      behind: colorBehind(element, anchor),
    };
    if (Object.entries(next).some(([name, value]) => !last || last[name as keyof LetteringState] !== value))
      onChange(next);
    last = next;
    // Safari has no `loadingdone` event.
    if (document.fonts.status === 'loading') void document.fonts.ready.then(checkSoon);
  }

  function checkSoon(): void {
    frame ??= page.requestAnimationFrame(check);
  }

  // What is no longer connected was a probe for a color.
  const isOurs = (node: Node) =>
    !node.isConnected || !!(node as Element).closest?.('[data-triangles-facets]');
  const mutations = observe(
    page.MutationObserver,
    [block],
    (records) => records.some(({ target }) => !isOurs(target)) && checkSoon(),
    { subtree: true, childList: true, characterData: true, attributes: true },
  );
  const resizes = observe(page.ResizeObserver, [block, anchor], checkSoon);
  const affectsText = ({ target }: Event) =>
    (target as Node).contains?.(element) || element.contains(target as Node);
  const stops = [
    observeAncestors(element, checkSoon),
    listen(page, ['resize'], checkSoon),
    listen(document.fonts, ['loadingdone'], checkSoon),
    listen(document, ['transitionend', 'animationend'], (event) => affectsText(event) && checkSoon()),
    // For a theme that a checkbox or a late style sheet sets.
    listen(document, ['change', 'load'], checkSoon),
    listen(forcedColors, ['change'], checkSoon),
    listen(mediaQuery(page, '(prefers-color-scheme: dark)'), ['change'], checkSoon),
  ];
  checkSoon();

  return () => {
    isStopped = true;
    mutations?.disconnect();
    resizes?.disconnect();
    for (const stop of stops) stop();
    canvas.remove();
  };
}
