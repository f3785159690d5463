import type { Rgba } from '../../color/rgba.js';
import type { Box } from '../../effects/effect.js';
import { windowOf } from '../listen.js';
import { boxOf, shift } from './boxes.js';

/** Lines of text in one style. */
export interface Run {
  lines: Box[];
  /** Missing if the text is not painted in one color. */
  color: Rgba | undefined;
  isLarge: boolean;
}

/** What one element contributes to the page. Boxes are in the window's pixels, from the element's top left corner. */
export interface Reading {
  children: Element[];
  /** The first run has the element's own style, even if it has no lines. */
  runs: Run[];
  opacity: number;
  background: Rgba | undefined;
  /** An image, a video or a gradient that the element paints, and whether that hides what is behind it. */
  image: 'opaque' | 'translucent' | undefined;
  /** Whether something other than its color decides how text in it looks: a clipped background, or blending. */
  hasTextEffect: boolean;
  /** Set if it is a stacking context. */
  zIndex: number | undefined;
  /** Whether it is the containing block of fixed descendants. */
  containsFixed: boolean;
  /** Set if it clips its content. */
  clip: Box | undefined;
  /** Set if the visitor can scroll it: how far each edge of its content can move from where it is now. */
  travel: Box | undefined;
}

export type ReadCss = (color: string) => Rgba | undefined;

interface Tools {
  /** The element's shadow root, which may be a closed one. */
  shadowRoot: ShadowRoot | null;
  /** One range is reused, because each live range slows every change to the document. */
  range: Range;
  readCss: ReadCss;
}

/** Elements whose text is not a DOM node. */
const FIELDS = 'textarea,select,input:not([type=checkbox],[type=radio],[type=range],[type=color])';

const TRANSFORMS = ['transform', 'translate', 'scale', 'rotate', 'filter', 'backdropFilter'] as const;

export const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

const isHidden = ({ display, contentVisibility, clip, clipPath }: CSSStyleDeclaration) =>
  display === 'none' ||
  contentVisibility === 'hidden' ||
  /^rect\(([01]px,? ?){4}\)/.test(clip) ||
  /^inset\((50|100)%\)/.test(clipPath);

function renderedNodes(element: Element, shadowRoot: ShadowRoot | null): Iterable<Node> {
  if (element.matches('details:not([open])')) return element.querySelectorAll(':scope>summary');
  const slotted = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return slotted?.length ? slotted : (shadowRoot ?? element).childNodes;
}

/** A background image is opaque if it is a picture that fills the box, or a gradient with no translucent stop. */
function imageOf({ backgroundImage: image, backgroundSize: size }: CSSStyleDeclaration, readCss: ReadCss) {
  if (image === 'none') return undefined;
  const stops = image.match(/\b(rgba?|color|(ok)?l(ab|ch))\([^()]*\)/g);
  const isOpaque = image.startsWith('url')
    ? size === 'cover'
    : size.startsWith('auto') && stops?.every((stop) => readCss(stop)?.[3] === 255);
  return isOpaque ? 'opaque' : 'translucent';
}

function travelOf(scroller: Element, { direction, flexDirection }: CSSStyleDeclaration): Box | undefined {
  const across = scroller.scrollWidth - scroller.clientWidth;
  const down = scroller.scrollHeight - scroller.clientHeight;
  if (across < 2 && down < 2) return undefined;
  // In a box that starts at its far end, the scroll position counts down from 0.
  const x = scroller.scrollLeft + ((direction === 'rtl') !== (flexDirection === 'row-reverse') ? across : 0);
  const y = scroller.scrollTop + (flexDirection === 'column-reverse' ? down : 0);
  return boxOf(x - across, y - down, x, y);
}

/** Reads the style and the text of one element, whose box is `rect`. Returns nothing if none of its content shows. */
export function readElement(
  element: Element,
  rect: DOMRect,
  parent: Reading | undefined,
  { shadowRoot, range, readCss }: Tools,
): Reading | undefined {
  const { getComputedStyle } = windowOf(element);
  const style = getComputedStyle(element);
  if (isHidden(style)) return undefined;
  const { ownerDocument: document } = element;
  const { documentElement: root, body } = document;
  const { width, height } = rect;
  const isSvg = 'getScreenCTM' in element && !!element.closest('text');
  const isVisible = style.visibility === 'visible';

  function runOf(lines: Box[], pseudo?: string): Run {
    const own = pseudo ? getComputedStyle(element, pseudo) : style;
    const fill = readCss(isSvg ? own.fill : own.webkitTextFillColor);
    const opacity = +(isSvg ? own.fillOpacity : pseudo ? own.opacity : 1);
    // Text with no fill may still have an outline.
    const color = fill?.[3] === 0 ? readCss(own.webkitTextStrokeColor) : fill;
    const isBlended = hasTextEffect && (fill?.[3] !== 255 || own.mixBlendMode !== 'normal');
    // WCAG's large text is 24 px, or 18.66 px in bold, as it appears on screen.
    const largeness = parseFloat(own.fontSize) / (+own.fontWeight >= 700 ? 18.66 : 24);
    const matrix = isSvg && (element as SVGGraphicsElement).getScreenCTM();
    const scale = () =>
      matrix ? Math.hypot(matrix.a, matrix.b) : (width + 1) / (element as HTMLElement).offsetWidth;
    return {
      lines: isVisible ? lines : [],
      color: color && !isBlended ? [color[0], color[1], color[2], color[3] * opacity] : undefined,
      isLarge: largeness >= 1 && largeness * scale() >= 1,
    };
  }

  const hasOwnEffect = style.backgroundClip.includes('text') || style.mixBlendMode !== 'normal';
  const hasTextEffect = hasOwnEffect || !!parent?.hasTextEffect;
  const isField = element.matches(FIELDS);
  const lines = isField ? [boxOf(0, 0, width, height)] : [];
  const children: Element[] = [];
  for (const node of isField ? [] : renderedNodes(element, shadowRoot)) {
    if (isElement(node)) {
      children.push(node);
    } else if (node.nodeType === node.TEXT_NODE && node.nodeValue?.trim()) {
      range.selectNodeContents(node);
      // Under a `viewBox`, Firefox gives a range of SVG text the wrong size.
      for (const line of isSvg ? [rect] : range.getClientRects()) lines.push(shift(line, -rect.x, -rect.y));
    }
  }
  const runs = [runOf(lines, element.matches(':placeholder-shown') ? '::placeholder' : undefined)];
  if (style.display === 'list-item' && style.listStyleType !== 'none') {
    // A marker has no box to measure, so it gets a square at the start of the first line.
    const size = parseFloat(style.fontSize) * 1.5;
    const isRtl = style.direction === 'rtl';
    const left = (isRtl ? width : 0) - (isRtl === (style.listStylePosition === 'inside') ? size : 0);
    runs.push(runOf([boxOf(left, 0, left + size, size)], '::marker'));
  }

  // The root's overflow applies to the window. So does the body's, unless the root has one.
  const { overflow, overflowX, overflowY } = style;
  const isWindow = element === root || (element === body && getComputedStyle(root).overflow === 'visible');
  const clips = !isWindow && overflow !== 'visible' && !/^(inline|contents)$/.test(style.display);
  const [x, y] = [overflowX, overflowY].map((along) => (along === 'visible' ? Infinity : 0));
  const scroller =
    element === root ? document.scrollingElement : clips && /auto|scroll/.test(overflow) && element;

  const containsFixed =
    TRANSFORMS.some((name) => (style[name] || 'none') !== 'none') ||
    /paint|layout|content|strict/.test(style.contain);
  const isStackingContext =
    containsFixed ||
    +style.opacity < 1 ||
    style.zIndex !== 'auto' ||
    /fixed|sticky|isolate/.test(style.position + style.isolation);
  // A dialog or a popover is in the top layer, above any `z-index`.
  const zIndex = element.matches('dialog,[popover]') ? 2 ** 31 : +style.zIndex || 0;
  const isMedia = element.matches('img,video,canvas,svg,iframe');
  const paints = isVisible && !hasOwnEffect;

  return {
    children,
    runs,
    opacity: +style.opacity,
    background: paints ? readCss(style.backgroundColor) : undefined,
    image: paints ? (isMedia ? 'translucent' : imageOf(style, readCss)) : undefined,
    hasTextEffect,
    zIndex: isStackingContext || zIndex ? zIndex : undefined,
    containsFixed,
    clip: clips ? boxOf(-x, -y, width + x, height + y) : undefined,
    travel: scroller ? travelOf(scroller, style) : undefined,
  };
}
