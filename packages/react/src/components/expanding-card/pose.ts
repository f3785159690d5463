import type { Backdrop } from './backdrop.js';
import { placePolygon, type MotionOptions } from './card-options.js';
import {
  circleClip,
  mixBoxes,
  mixPoints,
  phasesAt,
  polygonClip,
  scaleBox,
  type Box,
  type Point,
} from './geometry.js';

/** The elements that move: `card` and `thumbnail` in the page, and the rest in the dialog. */
export type Parts = Record<
  'card' | 'thumbnail' | 'dialog' | 'scrim' | 'backdrop' | 'panel' | 'cover' | 'article' | 'close',
  HTMLElement
>;

/** The open cover's height: this share of the window's, but no more than this share of its width. */
const COVER_SHARE_OF_HEIGHT = 0.5;
const COVER_SHARE_OF_WIDTH = 0.75;

function clipFor(
  clip: MotionOptions['clip'],
  cover: Box,
  triangle: Point[] | undefined,
  closed: number,
): string {
  if (!closed) return 'none';
  if (typeof clip === 'object') return polygonClip(cover, placePolygon(clip, cover), closed);
  if (triangle) return polygonClip(cover, triangle, closed);
  return circleClip(cover, closed);
}

/**
 * Sets every part for a progress from 0 (in the grid) to 1 (open), and returns the card's box. It keeps
 * no state and measures afresh, so turning back midway and resizing need no code of their own.
 */
export function pose(parts: Parts, backdrop: Backdrop, options: MotionOptions, progress: number): Box {
  const { shrink, float, unfold } = phasesAt(progress);
  const screen = { x: 0, y: 0, width: parts.dialog.clientWidth, height: parts.dialog.clientHeight };
  // Bounding boxes are in the window's pixels, and the dialog's lengths are multiplied by any CSS `zoom`.
  const zoom = parts.dialog.currentCSSZoom || 1;
  const boxOf = (part: Element) => scaleBox(part.getBoundingClientRect(), 1 / zoom);
  const thumbnail = boxOf(parts.thumbnail);
  const coverHeight = Math.min(screen.height * COVER_SHARE_OF_HEIGHT, screen.width * COVER_SHARE_OF_WIDTH);
  // The cover lands in the middle, with the circle, and rises to the top as it opens.
  const landed = { ...screen, y: (screen.height - coverHeight) / 2, height: coverHeight };
  const card = mixBoxes(boxOf(parts.card), screen, float);
  const cover = mixBoxes(mixBoxes(thumbnail, landed, float), { ...landed, y: 0 }, unfold);
  const { borderTopLeftRadius: radius } = (parts.card.ownerDocument.defaultView ?? window).getComputedStyle(
    parts.card,
  );

  backdrop.follow(card, options);
  const [from, to] = options.clip === 'triangle' ? [thumbnail, landed].map(backdrop.triangleUnder) : [];

  const triangle =
    from &&
    to &&
    mixPoints(from, to, float).map(([x, y]): Point => [x - cover.x, y - cover.y - landed.y * unfold]);

  const { x, y, width, height } = card;
  Object.assign(parts.panel.style, {
    left: `${x}px`,
    top: `${y}px`,
    width: `${width}px`,
    height: `${height}px`,
    overflowY: progress < 1 ? 'hidden' : 'auto',
    // Room for the scrollbar is made as soon as the article shows, so that its lines never move.
    scrollbarGutter: unfold ? 'stable' : 'auto',
  });
  Object.assign(parts.cover.style, {
    margin: `${cover.y - y}px 0 0 ${cover.x - x}px`,
    width: `${cover.width}px`,
    height: `${cover.height}px`,
    borderRadius: float ? '0' : `${radius} ${radius} 0 0`,
    clipPath: clipFor(options.clip, cover, triangle, shrink - unfold),
  });
  parts.article.style.opacity = `${unfold}`;
  parts.card.style.opacity = `${1 - shrink}`;
  parts.thumbnail.style.opacity = '0';
  parts.backdrop.style.opacity = `${shrink}`;
  parts.scrim.style.opacity = `${unfold}`;
  parts.close.style.opacity = `${unfold}`;
  return scaleBox(card, zoom);
}
