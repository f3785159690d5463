import type { Rgba } from '../../color/rgba.js';
import { toPixels } from '../../options/rules.js';
import type { Box, EffectContext, PageText, TextBox } from '../effect.js';
import { toRadius } from '../places.js';
import { DARK, depthFor, depthOf, LIGHT, lumaOf, over, ratioOn, type Ink, type Side } from './levels.js';
import type { Avoid } from './options.js';
import type { Needs } from './room.js';
import { Shape } from './shape.js';

/** The default feather, as a share of the view. It stops growing at a laptop's size, as text does. */
const FEATHER = { tone: 0.34, clear: 0.25 };
const LARGEST_VIEW = 1050;

/**
 * A large change within a short feather looks like an eraser mark. So for text on a page, the feather grows with
 * each level of change: by this many pixels, and by this share of the view, up to this many levels.
 */
const SPREAD = { pixels: 3, share: 0.0015, levels: 120 };

/** Pixels around a box that count as under the text. They allow for antialiasing at a low pixel ratio. */
const MARGIN = { tone: 3, clear: 8 };

/** Levels by which a renderer's rounding may be off, for one layer and for a pile of them. */
const ROUNDING = { single: 1.5, piled: 4 };

/** How many texts are tried as the neighbor of another, so that a long page costs no more for each. */
const MOST_NEIGHBORS = 200;

export interface Plan {
  wanted: { box: Box; needs: Needs }[];
  /** The color behind the triangles, if it is known. */
  ground: Rgba | undefined;
  /** Whether triangles cannot hide that color, so that it has to be toned itself. */
  tonesGround: boolean;
}

/** What a look has of its own, whatever the text. */
interface Look {
  background: Rgba | undefined;
  /** See `canCover`. */
  covers: boolean;
}

/** The boxes of `areas`, in the page's pixels. */
export function readAreas({ areas = [] }: Avoid, { mesh, scale, readPageColor }: EffectContext): TextBox[] {
  return areas.map(({ x, y, width, height, color }, i) => {
    const left = toPixels(x, mesh.width * scale);
    const top = toPixels(y, mesh.height * scale);
    return {
      isArea: true,
      left,
      top,
      right: left + toPixels(width, mesh.width * scale),
      bottom: top + toPixels(height, mesh.height * scale),
      color: color ? readPageColor(color, `avoid.areas[${i}].color`, 'text') : undefined,
    };
  });
}

function meanLuma(colors: Uint8ClampedArray): number {
  let sum = 0;
  for (let i = 0; i < colors.length; i += 4) sum += lumaOf(colors[i], colors[i + 1], colors[i + 2]);
  return (sum * 4) / colors.length;
}

/** By how many levels the picture's colors fall short of a depth, as a root mean square. */
function shortfallOf(colors: Uint8ClampedArray, side: Side, depth: number): number {
  let sum = 0;
  for (let i = 0; i < colors.length; i += 4) sum += Math.max(0, depth - depthOf(colors, i, side)) ** 2;
  return Math.sqrt((sum * 4) / colors.length) || 0;
}

/** Whether the triangles, if whole and opaque, hide all that is behind them. */
export function canCover({ frame, rest }: EffectContext): boolean {
  if (frame.landscape) return true;
  if (!frame.fill || frame.overlapping) return false;
  const shape = new Shape();
  const isCovered = (corner: Box) =>
    rest.triangleKeys.some((_, triangle) => {
      shape.load(rest, triangle);
      return !shape.gapFromBounds(corner) && shape.gapFromSides(corner) < 1e-3;
    });
  return [0.5, frame.width - 0.5].every((x) =>
    [0.5, frame.height - 0.5].every((y) => isCovered({ left: x, top: y, right: x, bottom: y })),
  );
}

const distance = (a: Box, b: Box) =>
  Math.max(a.left - b.right, b.left - a.right, 0) + Math.max(a.top - b.bottom, b.top - a.bottom, 0);

/** What one kind of text needs. A `side` is missing if either would do. */
function study(ink: Ink, ground: Rgba | undefined, isArea?: boolean) {
  const [onBlack, onWhite] = [0, 255].map((end) => ratioOn(ink, [end, end, end]));
  const better: Side = onBlack > onWhite ? DARK : LIGHT;
  const depths = [depthFor(ink, DARK), depthFor(ink, LIGHT)];
  const readsOnGround = !ground || ratioOn(ink, ground) >= ink.ratio;
  // A side on which only black or white itself would do is no choice, unless the look is there already.
  // A middle gray, such as a placeholder's, needs an extreme on either side, so it may as well follow its neighbors.
  const isEven = Math.max(...depths) < 245 || (!isArea && Math.min(...depths) > 240);
  const hasChoice = Math.min(onBlack, onWhite) >= ink.ratio && (readsOnGround || isEven);
  return { side: hasChoice ? undefined : better, depths, readsOnGround, shortfalls: [] as number[] };
}

/** Decides what the picture does for each box of text. */
export function planRooms(
  options: Avoid,
  { boxes, backdrop }: PageText,
  { background, covers }: Look,
  context: EffectContext,
): Plan {
  const { frame, scale, ownColors, notes } = context;
  const { guard } = notes;
  const behind = backdrop ? over(background, backdrop) : background;
  const ground = behind?.[3] === 255 ? behind : undefined;
  const groundLuma = ground && lumaOf(ground[0], ground[1], ground[2]);
  const usualSide = (guard?.pole ?? groundLuma ?? meanLuma(ownColors)) > 127 ? LIGHT : DARK;
  const mayBare = guard?.allowsBackground() ?? true;
  const rounding = ROUNDING[frame.overlapping || frame.strokeWidth ? 'piled' : 'single'];
  const size = { width: frame.width * scale, height: frame.height * scale };

  const usualSize = Math.min(toRadius('100%', size), LARGEST_VIEW);

  const studies = new Map<string, ReturnType<typeof study>>();
  const texts = boxes
    .filter(({ left, top, right, bottom, color }) => right > left && bottom > top && (color ?? mayBare))
    .filter(({ isBehind }) => !isBehind || !(covers || background?.[3] === 255))
    .map((box) => {
      const { color, overlay, isLarge, isArea } = box;
      const ratio = options.ratio ?? (isLarge ? 3 : 4.5);
      const key = [color, overlay, ratio, isArea].join(' ');
      if (color && !studies.has(key)) studies.set(key, study({ color, overlay, ratio }, ground, isArea));
      return { box, asks: studies.get(key) };
    });
  const decided = texts.filter(({ asks }) => asks?.side !== undefined).slice(0, MOST_NEIGHBORS);

  /** Text that reads on dark and on light goes along with the text beside it. */
  function sideNear(box: Box): Side {
    const beside = guard ? undefined : decided.find((text) => distance(text.box, box) < 64);
    return beside?.asks?.side ?? usualSide;
  }

  let tonesGround = false;
  const wanted = texts.map(({ box, asks }): Plan['wanted'][number] => {
    const side = asks?.side ?? sideNear(box);
    const readsOnGround = asks?.readsOnGround ?? true;
    const clears = !asks || (options.style === 'clear' && mayBare && (readsOnGround || !covers));
    const style = clears ? 'clear' : 'tone';
    const depth = asks ? Math.min(255, asks.depths[side] + rounding) : 0;
    const hidesGround =
      !!ground && (clears ? !readsOnGround : depthOf(ground.map(Math.round), 0, side) < depth);
    // `contrast` has judged the triangles over the background as it is, which may only get better for it.
    if (hidesGround && !covers && (!guard || side === usualSide)) tonesGround = true;
    const isDiffuse = !box.isArea && !clears && options.feather === undefined;
    const shortfall = isDiffuse ? (asks.shortfalls[side] ??= shortfallOf(ownColors, side, depth)) : 0;
    const spread = Math.min(shortfall, SPREAD.levels) * (SPREAD.pixels + SPREAD.share * usualSize);
    const margin = MARGIN[style] / scale + frame.strokeWidth / 2;
    return {
      box: {
        left: box.left / scale - margin,
        top: box.top / scale - margin,
        right: box.right / scale + margin,
        bottom: box.bottom / scale + margin,
      },
      needs: {
        way: hidesGround && covers ? 'cover' : style,
        side,
        depth,
        isDiffuse,
        feather: Math.fround(
          Math.max(toRadius(options.feather ?? FEATHER[style] * usualSize + spread, size) / scale, 1e-3),
        ),
      },
    };
  });
  return { wanted, ground, tonesGround };
}
