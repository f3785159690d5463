import type { Rgba } from '../../color/rgba.js';
import { over } from '../../effects/avoid/levels.js';
import { contains } from '../../effects/avoid/geometry.js';
import type { Box, PageText, TextBox } from '../../effects/effect.js';
import type { Size } from '../../mesh/mesh.js';
import type { Work } from '../../shared/work.js';
import { boxOf, grow, mergeBoxes } from './boxes.js';
import { listMarks, type Mark, type Query } from './paint-order.js';
import type { Run } from './read-element.js';

/** Text with less opacity than this is fading or is an ornament. No color would make it readable, so it counts as solid. */
const FAINT = 0.4;

/** Pixels by which a line may stick out of its background, as it does under a tight `line-height`. */
const OVERSHOOT = 6;

const CLEAR: Rgba = [0, 0, 0, 0];

const withOpacity = ([red, green, blue, alpha]: Rgba, opacity: number): Rgba => [
  red,
  green,
  blue,
  alpha * opacity,
];

const isOpaque = ({ color, image, opacity }: Mark) =>
  opacity === 1 && (image === 'opaque' || color?.[3] === 255);

/** Whether a background lies behind the whole of a line, wherever the line scrolls. */
function isBehind(background: Mark, line: Mark): boolean {
  const [[scroller, box]] = background.places;
  const place = line.places.get(scroller);
  return !!place && contains(box, grow(place, -OVERSHOOT));
}

/** Works out, for each line over the picture, its color and what lies between it and the picture. `size` is the layer's. */
export function* findText(query: Query, size: Size): Work<PageText> {
  // A layer with no size, as in a simulated DOM or a closed tab, has no text over it.
  const painting = size.width && (yield* listMarks(query));
  if (!painting) return { boxes: [] };
  const { marks, picture, view } = painting;
  // A transform may have scaled the picture.
  const across = size.width / (view.right - view.left);
  const down = size.height / (view.bottom - view.top);
  const middle = boxOf((view.left + view.right) / 2, (view.top + view.bottom) / 2);
  const backgrounds: Mark[] = [];
  let boxes: TextBox[] = [];
  let isPastPicture = false;
  /** The color behind the picture, and the one behind its translucent ancestors. */
  let backdrop = query.index.readColor('Canvas', query.layer);
  let outside = backdrop;

  /** A translucent ancestor of the picture looks the same as a layer of the outside color over it. */
  const fade = (opacity: number) => outside && withOpacity(outside, 1 - opacity);

  function addLine(line: Mark, { color, isLarge }: Run): void {
    const between = backgrounds.filter((background) => isBehind(background, line));
    if (color?.[3] === 0 || between.some(isOpaque)) return;
    let overlay = fade(picture.sharedOpacity / line.sharedOpacity) ?? CLEAR;
    for (const { color = CLEAR, opacity } of between) overlay = over(withOpacity(color, opacity), overlay);
    const shared = fade(line.sharedOpacity < FAINT ? 1 : line.sharedOpacity);
    overlay = over(shared, overlay);
    const alpha = (color?.[3] ?? 0) * line.opacity;
    const [red, green, blue] = over(shared, color?.slice(0, 3) ?? CLEAR);
    const { left, top, right, bottom } = line.places.get(undefined) as Box;
    boxes.push({
      ...boxOf(
        (left - view.left) * across,
        (top - view.top) * down,
        (right - view.left) * across,
        (bottom - view.top) * down,
      ),
      color: color && [red, green, blue, alpha < FAINT * 255 ? 255 : Math.round(alpha)],
      isLarge,
      overlay: overlay[3] ? overlay : undefined,
      isBehind: !isPastPicture,
    });
  }

  function addBackdrop(mark: Mark): void {
    const [[scroller, box]] = mark.places;
    if (scroller || !contains(box, middle)) return;
    const isWhole = contains(box, grow(view, -OVERSHOOT));
    if (isWhole && isOpaque(mark)) boxes = [];
    const below = isOpaque(mark) ? CLEAR : backdrop;
    backdrop =
      isWhole && !mark.image
        ? below && over(withOpacity(mark.color ?? CLEAR, mark.opacity), below)
        : undefined;
    if (mark.sharedOpacity === 1) outside = backdrop;
  }

  for (const mark of marks) {
    yield;
    if (mark === picture) isPastPicture = true;
    else if (mark.run) addLine(mark, mark.run);
    else if (!isPastPicture) addBackdrop(mark);
    // An opaque ancestor would hide the whole picture. More likely it is a stacking context that was not recognized.
    else if (!(mark.holdsPicture && isOpaque(mark))) backgrounds.push(mark);
  }
  return { boxes: mergeBoxes(boxes), backdrop };
}
