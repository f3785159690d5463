// The table of names is over 1 kB, and only `render` carries it. A player asks its browser.
import { loadedFeatures } from '../features/loaded.js';

let context: OffscreenCanvasRenderingContext2D | null | undefined;

function canvasContext() {
  context ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d');
  return context;
}

/** Whether a name can be told from a misspelling here. If not, that is left until the color is read. */
export const knowsColorNames = (): boolean => !!(loadedFeatures.colorNames ?? canvasContext());

/** The hex of a lowercase CSS color name. */
export function namedColor(name: string): string | undefined {
  const table = loadedFeatures.colorNames?.hexByName;
  if (table) return Object.hasOwn(table, name) ? table[name] : undefined;
  const canvas = canvasContext();
  if (!canvas) return undefined;
  // A canvas ignores a color that it does not know, and reads an opaque one back as hex.
  canvas.fillStyle = '#0000';
  canvas.fillStyle = name;
  return canvas.fillStyle[0] === '#' ? canvas.fillStyle : undefined;
}

/** The names to suggest for a misspelled one. */
export const colorNames = (): string[] => Object.keys(loadedFeatures.colorNames?.hexByName ?? {});
