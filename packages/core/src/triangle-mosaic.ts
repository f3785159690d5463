import type { Size } from './mesh/mesh.js';
import { randomSeed } from './mesh/noise.js';
import { sameValue } from './options/same-value.js';
import { MOSAIC_PALETTE, mosaic, type MosaicOptions } from './patterns/mosaic.js';
import { render } from './render/render.js';
import { toSvg } from './render/to-svg.js';

export interface TriangleMosaicOptions extends MosaicOptions {
  /** The width of the SVG; 1280 by default. */
  width?: number;
  /** The height of the SVG; 720 by default. */
  height?: number;
}

/** Unlike those of `mosaic`, the package's default spots stay at these pixels whatever the size. */
const DEFAULT_SPOTS = [
  [0, 0],
  [1280, 0],
  [640, 720],
].map(([x, y], index) => ({ x, y, color: MOSAIC_PALETTE[index] }));

const withoutUndefined = <Options extends object>(options?: Options) =>
  Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as Options;

interface State {
  pattern: ReturnType<typeof mosaic>;
  size: Size;
}

const hasDefaultSpots = ({ coloring }: State['pattern']['options']): boolean =>
  sameValue(coloring, mosaic({ coloring: { spots: DEFAULT_SPOTS } }).options.coloring);

function merge({ pattern: { options: current }, size }: State, options?: TriangleMosaicOptions): State {
  const { width = size.width, height = size.height, ...changes } = withoutUndefined(options);
  // The default spots have colors of their own, which would hide a palette.
  const coloring = changes.palette !== undefined && hasDefaultSpots(current) ? undefined : current.coloring;
  const pattern = mosaic({
    ...current,
    coloring,
    ...changes,
    seed: changes.seed === null ? randomSeed() : (changes.seed ?? current.seed),
    colorFuzz: changes.colorFuzz !== false && {
      ...current.colorFuzz,
      ...withoutUndefined(changes.colorFuzz),
    },
  });
  return { pattern, size: { width, height } };
}

const draw = ({ pattern, size }: State): string => toSvg(render(pattern, size));

/** A drop-in replacement for the class of the npm package `triangle-mosaic`. */
export default class TriangleMosaic {
  #state: State;

  constructor(options?: TriangleMosaicOptions) {
    const coloring = options?.palette === undefined ? { spots: DEFAULT_SPOTS } : undefined;
    const pattern = mosaic({ seed: randomSeed(), coloring });
    this.#state = merge({ pattern, size: { width: 1280, height: 720 } }, options);
  }

  /** Returns the mosaic as SVG text. */
  render(): string {
    return draw(this.#state);
  }

  /**
   * Changes some options and returns the new SVG text. Only a new resolution or seed changes the random variance.
   * If it throws, nothing has changed.
   */
  rehydrate(options?: TriangleMosaicOptions): string {
    const state = merge(this.#state, options);
    const svg = draw(state);
    this.#state = state;
    return svg;
  }
}
