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

/** Stands in for the class of the npm package `triangle-mosaic`. */
export default class TriangleMosaic {
  #size = { width: 1280, height: 720 };
  #pattern;

  constructor(options?: TriangleMosaicOptions) {
    const coloring = options?.palette === undefined ? { spots: DEFAULT_SPOTS } : undefined;
    this.#pattern = mosaic({ seed: randomSeed(), coloring });
    this.#merge(options);
  }

  /** Returns the mosaic as SVG text. */
  render(): string {
    return toSvg(render(this.#pattern, this.#size));
  }

  /** Changes some options and returns the new SVG text. Only a new resolution or seed changes the random variance. */
  rehydrate(options?: TriangleMosaicOptions): string {
    this.#merge(options);
    return this.render();
  }

  #hasDefaultSpots(): boolean {
    return sameValue(
      this.#pattern.options.coloring,
      mosaic({ coloring: { spots: DEFAULT_SPOTS } }).options.coloring,
    );
  }

  #merge(options?: TriangleMosaicOptions): void {
    const { width = this.#size.width, height = this.#size.height, ...changes } = withoutUndefined(options);
    const current = this.#pattern.options;
    // The default spots have colors of their own, which would hide a palette.
    const coloring = changes.palette !== undefined && this.#hasDefaultSpots() ? undefined : current.coloring;
    this.#pattern = mosaic({
      ...current,
      coloring,
      ...changes,
      seed: changes.seed === null ? randomSeed() : (changes.seed ?? current.seed),
      colorFuzz: { ...current.colorFuzz, ...withoutUndefined(changes.colorFuzz) },
    });
    this.#size = { width, height };
  }
}
