import type { ContrastGuard } from '../../color/contrast.js';
import type { Rgba } from '../../color/rgba.js';
import { topologyOf } from '../../frame/topology.js';
import { toPixels } from '../../options/rules.js';
import type { Box, EffectContext, PageText, TextBox } from '../effect.js';
import { toRadius } from '../places.js';
import {
  DARK,
  depthFor,
  depthOf,
  LIGHT,
  lumaOf,
  over,
  ratioOn,
  type TextStyle,
  type Side,
} from './levels.js';
import type { Avoid } from './options.js';
import type { Needs } from './zone.js';
import { Geometry } from './geometry.js';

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

/** The rounding error of a renderer, in levels: for one layer, and for several on top of each other. */
const ROUNDING = { single: 1.5, stacked: 4 };

/** How many boxes are searched for a box's neighbor. This limits the cost on a long page. */
const MOST_NEIGHBORS = 200;

export interface Plan {
  wanted: { box: Box; needs: Needs }[];
  /** The color behind the triangles, if it is known. */
  backdrop: Rgba | undefined;
  /** Whether that color must itself be toned, because the triangles cannot hide it. */
  tonesBackdrop: boolean;
}

/** The facts about a picture that do not depend on the text. */
interface Picture {
  background: Rgba | undefined;
  /** See `canCover`. */
  covers: boolean;
  /** Set if `contrast` is on. */
  guard: ContrastGuard | undefined;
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
  const topology = topologyOf(frame);
  if (topology === 'landscape') return true;
  if (!frame.fill || topology === 'layered') return false;
  const geometry = new Geometry();
  const isCovered = (corner: Box) =>
    rest.triangleKeys.some((_, triangle) => {
      geometry.load(rest, triangle);
      return !geometry.gapFromBounds(corner) && geometry.gapFromSides(corner) < 1e-3;
    });
  return [0.5, frame.width - 0.5].every((x) =>
    [0.5, frame.height - 0.5].every((y) => isCovered({ left: x, top: y, right: x, bottom: y })),
  );
}

const distance = (a: Box, b: Box) =>
  Math.max(a.left - b.right, b.left - a.right, 0) + Math.max(a.top - b.bottom, b.top - a.bottom, 0);

/** What one style of text needs. `side` is missing if the text is readable on both a dark and a light picture. */
function analyze(text: TextStyle, backdrop: Rgba | undefined, isArea?: boolean) {
  const [onBlack, onWhite] = [0, 255].map((end) => ratioOn(text, [end, end, end]));
  const better: Side = onBlack > onWhite ? DARK : LIGHT;
  const depths = [depthFor(text, DARK), depthFor(text, LIGHT)];
  const isReadableOnBackdrop = !backdrop || ratioOn(text, backdrop) >= text.ratio;
  // A side that needs almost pure black or white is not an option, unless the text is readable on the backdrop.
  // A middle gray, such as a placeholder's, needs an extreme on either side, so it may as well follow its neighbors.
  const isEven = Math.max(...depths) < 245 || (!isArea && Math.min(...depths) > 240);
  const hasChoice = Math.min(onBlack, onWhite) >= text.ratio && (isReadableOnBackdrop || isEven);
  return { side: hasChoice ? undefined : better, depths, isReadableOnBackdrop, shortfalls: [] as number[] };
}

/** Decides what the picture does for each box of text. */
export function planZones(
  options: Avoid,
  { boxes, backdrop: pageColor }: PageText,
  { background, covers, guard }: Picture,
  context: EffectContext,
): Plan {
  const { frame, scale, ownColors } = context;
  const behind = pageColor ? over(background, pageColor) : background;
  const backdrop = behind?.[3] === 255 ? behind : undefined;
  const backdropLuma = backdrop && lumaOf(backdrop[0], backdrop[1], backdrop[2]);
  const usualSide = (guard?.pole ?? backdropLuma ?? meanLuma(ownColors)) > 127 ? LIGHT : DARK;
  const mayShowBackground = guard?.allowsBackground() ?? true;
  const rounding = ROUNDING[topologyOf(frame) !== 'tiled' || frame.strokeWidth ? 'stacked' : 'single'];
  const size = { width: frame.width * scale, height: frame.height * scale };

  const usualSize = Math.min(toRadius('100%', size), LARGEST_VIEW);

  const analyses = new Map<string, ReturnType<typeof analyze>>();
  const texts = boxes
    .filter(
      ({ left, top, right, bottom, color }) => right > left && bottom > top && (color ?? mayShowBackground),
    )
    .filter(({ isBehind }) => !isBehind || !(covers || background?.[3] === 255))
    .map((box) => {
      const { color, overlay, isLarge, isArea } = box;
      const ratio = options.ratio ?? (isLarge ? 3 : 4.5);
      const key = [color, overlay, ratio, isArea].join(' ');
      if (color && !analyses.has(key))
        analyses.set(key, analyze({ color, overlay, ratio }, backdrop, isArea));
      return { box, analysis: analyses.get(key) };
    });
  const decided = texts.filter(({ analysis }) => analysis?.side !== undefined).slice(0, MOST_NEIGHBORS);

  /** Text that is readable on both sides takes the side of its neighbor. */
  function sideNear(box: Box): Side {
    const beside = guard ? undefined : decided.find((text) => distance(text.box, box) < 64);
    return beside?.analysis?.side ?? usualSide;
  }

  let tonesBackdrop = false;
  const wanted = texts.map(({ box, analysis }): Plan['wanted'][number] => {
    const side = analysis?.side ?? sideNear(box);
    const isReadableOnBackdrop = analysis?.isReadableOnBackdrop ?? true;
    const clears =
      !analysis || (options.style === 'clear' && mayShowBackground && (isReadableOnBackdrop || !covers));
    const style = clears ? 'clear' : 'tone';
    const depth = analysis ? Math.min(255, analysis.depths[side] + rounding) : 0;
    const hidesBackdrop =
      !!backdrop && (clears ? !isReadableOnBackdrop : depthOf(backdrop.map(Math.round), 0, side) < depth);
    // `contrast` has checked the triangles over the original background, so that may only be toned in its favor.
    if (hidesBackdrop && !covers && (!guard || side === usualSide)) tonesBackdrop = true;
    const isDiffuse = !box.isArea && !clears && options.feather === undefined;
    if (isDiffuse) analysis.shortfalls[side] ??= shortfallOf(ownColors, side, depth);
    const shortfall = isDiffuse ? analysis.shortfalls[side] : 0;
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
        method: hidesBackdrop && covers ? 'cover' : style,
        side,
        depth,
        isDiffuse,
        feather: Math.fround(
          Math.max(toRadius(options.feather ?? FEATHER[style] * usualSize + spread, size) / scale, 1e-3),
        ),
      },
    };
  });
  return { wanted, backdrop, tonesBackdrop };
}
