/** The error that the kit throws, or passes to `onError`, for input that it cannot draw. */
export class TriangleKitError extends Error {
  override name = 'TriangleKitError';
  /** The option to change, as a path: `cellSize`, `coloring.stops[2]`. */
  declare readonly option: string;

  constructor(option: string, problem: string, options?: { cause?: unknown }) {
    super(`${option}: ${problem}`, options);
    this.option = option;
  }
}
