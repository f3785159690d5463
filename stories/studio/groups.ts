// Which of the stories' controls the studio shows for a design.
import { CONTROLS, OVERRIDES } from '../support/controls.js';
import { EFFECTS } from '../support/defaults.js';
import type { Values } from '../support/values.js';
import { fieldsAt, type Field } from './fields.js';
import { isIdle } from './idle-options.js';
import { patternOf, PATTERNS, presetNamed, type Design } from './design.js';

const GROUPS = {
  Page: ['Your page', 'Contrast'],
  Shape: ['Shape'],
  Color: ['Coloring', 'Color', 'Paint'],
  Motion: ['Motion'],
  Effects: ['Light', 'Pointer', 'Halftone', 'Dissolve', 'Reveal'],
};

const ALWAYS_MAIN = ['scheme', 'avoid', 'sheen', 'pointer'];

/** The controls that change any design of a pattern most. */
const MAIN: Record<Design['pattern'], string[]> = {
  lowPoly: ['cellSize', 'variance', 'grid', 'coloring', 'coloring.scale', 'drift', 'shimmer', 'light'],
  mosaic: ['xResolution', 'yResolution', 'shapeFuzz', 'diagonals', 'coloring', 'shimmer', 'light'],
  tessellation: ['size', 'hueRange', 'maxAlpha', 'frequency.1'],
  floating: ['count', 'alpha.1', 'background', 'velocity', 'hueSpeed'],
  terrain: ['cellSize', 'relief', 'amplitude', 'horizon', 'fog', 'travel', 'parallax'],
  network: ['cellSize', 'dotSize', 'lineWidth', 'faceOpacity', 'background', 'velocity'],
};

/** The controls that matter too where the preset sets an option. */
const MAIN_WITH: Record<string, string[]> = {
  coloring: ['coloring.speed'],
  gap: ['gap'],
  opacity: ['opacity', 'background'],
  strokeWidth: ['strokeWidth'],
  light: ['light', 'light.depth'],
  halftone: ['halftone', 'halftone.max', 'background'],
  dissolve: ['dissolve', 'dissolve.toward', 'dissolve.end', 'background'],
  reveal: ['reveal', 'reveal.radius', 'background'],
};

/** The user's colors and the page's text have controls of their own, and the rest are no use in a hero. */
const LEFT_OUT = /^(palette|brand$|contrast\.|avoid\.elements|debug$|coloring\.[xy]$)/;

/** The controls that have an effect on a design, by group. */
export function groupsOf(design: Design): { title: string; fields: Field[] }[] {
  const pattern = patternOf(design);
  const options = pattern.options as Values;
  // Not by the design's own options, or a switch would vanish as it is turned off.
  const inPreset = Object.keys(presetNamed(design.preset)?.options ?? {});
  const main = [
    ...ALWAYS_MAIN,
    ...MAIN[design.pattern],
    ...inPreset.flatMap((name) => MAIN_WITH[name] ?? []),
  ];
  const overrides = OVERRIDES[PATTERNS[design.pattern].component];

  function applies(path: string): boolean {
    const [name, field] = path.split('.');
    // A network skips the usual pointer effect for one of its own.
    const isSkipped = name !== 'pointer' && pattern.traits?.skips?.includes(name);
    const isOff = field && (name in EFFECTS || name === 'brand') && !options[name];
    return name in options && !isSkipped && !isOff && !LEFT_OUT.test(path) && !isIdle(path, options);
  }

  return Object.entries(GROUPS).map(([title, categories]) => ({
    title,
    fields: categories
      .flatMap((category) => Object.entries(CONTROLS[category]))
      .filter(([path]) => applies(path))
      .flatMap(([path, control]) =>
        fieldsAt(design, options, path, overrides?.[path] ?? control).map((field) => ({
          ...field,
          // The switch that gives a design its own color is rarer than the color.
          main: main.includes(path) && !field.label.startsWith('Custom '),
        })),
      ),
  }));
}
