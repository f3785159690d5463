// Takes the place of named-color.ts in browser bundles: a browser knows the names, and the table is over 1 kB.

let context: OffscreenCanvasRenderingContext2D | null | undefined;

export function namedColor(name: string): string | undefined {
  context ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return undefined;
  // A canvas ignores a color that it does not know, and reads an opaque one back as hex.
  context.fillStyle = '#0000';
  context.fillStyle = name;
  return context.fillStyle[0] === '#' ? context.fillStyle : undefined;
}

export const colorNames = undefined;
