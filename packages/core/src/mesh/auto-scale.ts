// Saved pictures depend on every constant in this file.
import type { Size } from './mesh.js';
import { clamp } from './noise.js';

/** The box that presets are written for, in which 'auto' changes nothing. */
export const HERO = { width: 1280, height: 720 };

/** A box from this height up may be a phone's window, whose height changes with its address bar. */
const LOW = 260;

/** The side of the box in which facets stop getting fewer, and how many are then left across it. */
const TINY = 32;
const FEWEST = 1.8;

/** In the page's pixels. A line that is written finer than this stays as it is. */
const FINEST_LINE = 0.75;

/**
 * In a box under this side, lines and dots shrink with the box. If they kept their width, ever more of them
 * would reach into the box from outside it.
 */
const ICON = 16;

/** How a pattern's options fit a box. Lengths go in as they are written, and come out as they are before `scale`. */
export interface AutoScale {
  /** What the composition is multiplied by. */
  scale: number;
  /** From 0 in a hero or anything larger, to 1 in a tiny box. */
  smallness: number;
  /** The same for the shorter side alone, from 0 in a phone's window. */
  thinness: number;
  /** How many times larger than the composition would have it a facet with this side is to be. */
  coarsening: (side: number) => number;
  /** The width of a line or a gap. */
  line: (width: number) => number;
  /** The columns and rows of a grid that spans the box. */
  cells: (columns: number, rows: number) => [number, number];
}

/** The width of the hero that a box's height stands for. For any phone's or tablet's window it does not depend on that height. */
const widthForHeight = ({ width, height }: Size): number =>
  Math.max(HERO.width * clamp(height / LOW) ** 2, Math.min(width, (height * HERO.width) / HERO.height));

/** How far a length has come from `from` down to `TINY`, on a logarithmic scale. */
const wayToTiny = (length: number, from: number) => clamp(Math.log(from / length) / Math.log(from / TINY));

export function autoScale(view: Size): AutoScale {
  const { width, height } = view;
  const size = Math.sqrt(width * widthForHeight(view));
  const scale = size / HERO.width;
  const lineScale = Math.max(size, ICON) / HERO.width;
  const smallness = wayToTiny(size, HERO.width) ** 1.45;
  const coarsening = (side: number) => Math.max(1, HERO.width / side / FEWEST) ** smallness;

  return {
    scale,
    smallness,
    thinness: wayToTiny(Math.min(width, height), LOW),
    coarsening,
    line: (written) =>
      scale < 1
        ? Math.max(written * Math.sqrt(lineScale), Math.min(written, FINEST_LINE)) / lineScale
        : written,
    cells(columns, rows) {
      const cellScale = scale * coarsening(Math.sqrt((HERO.width * HERO.height) / (columns * rows)));
      const across = width / HERO.width / cellScale;
      const down = height < LOW ? Math.min(1, height / HERO.height / cellScale) : 1;
      // One cell spans any box, and two are the fewest that have a point between them.
      const count = (cells: number, by: number) => (cells > 1 ? Math.max(2, Math.round(cells * by)) : 1);
      return [count(columns, across), count(rows, down)];
    },
  };
}
