declare module 'triangle-mosaic' {
  export default class TriangleMosaic {
    constructor(options: object);
    render(): string;
  }
}

/** The global of trianglify's browser bundle, as its README describes it. */
declare function trianglify(options: { width: number; height: number; cellSize: number; seed: string }): {
  polys: unknown[];
  toSVGTree(): { toString(): string };
  toCanvas(canvas: HTMLCanvasElement, options: { scaling: false; applyCssScaling: false }): void;
};

/** Exposed by run.js: bytes in use after a full collection, typed arrays included. */
declare function heapInUse(): Promise<number>;

/** The global of Vanta's browser bundle. */
declare const VANTA: { WAVES(options: { el: HTMLElement }): unknown };
