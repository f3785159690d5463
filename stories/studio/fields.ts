// What each of the stories' controls looks like in the studio, and what it does to a design.
import type { Control } from '../support/controls.js';
import { gradientEnds, turnedOn } from '../support/defaults.js';
import { valueAt, withValueAt, type Values } from '../support/values.js';
import { hexOf, swatchesOf } from './colors.js';
import { inkOf, themeFor } from './fit.js';
import { PATTERNS, withOptions, type Design } from './design.js';
import { readColor } from './typed-colors.js';

export type Value = string | number | boolean;

export type Kind =
  | { type: 'slider'; min: number; max: number; step: number; unit: string }
  | { type: 'choice'; options: string[] }
  | { type: 'toggle' | 'color' | 'text' };

export interface Field {
  label: string;
  kind: Kind;
  value: Value;
  /** What a color's text field shows instead of `value`: a CSS variable. */
  text?: string;
  /** Whether it shows before its group is opened up. */
  main: boolean;
  apply(value: Value): Design;
}

const LABELS: Record<string, string> = {
  xResolution: 'Columns',
  yResolution: 'Rows',
  'coloring.scale': 'Flow scale',
  'coloring.warp': 'Flow warp',
  'coloring.speed': 'Flow speed',
  'coloring.spotIntensity': 'Spot intensity',
  loop: 'Loop (seconds)',
  avoid: 'Keep text readable',
  'brand.vary': 'Brand variation',
};

/** `drift.amount` is "Drift amount", and `red.0` is "Red min". */
export function labelOf(path: string): string {
  const words = path
    .replace(/\.0$/, ' min')
    .replace(/\.1$/, ' max')
    .replace(/[.-]|(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase();
  return LABELS[path] ?? words[0].toUpperCase() + words.slice(1);
}

/** What core takes an option for while it is unset. */
function implied(path: string, options: Values): unknown {
  const values = {
    strokeWidth: options.strokeColor || !options.fill ? 1 : 0,
    size: 100,
    reach: 2 * Number(options.cellSize),
    loop: 0,
    // The feather follows the view, and is about this on a laptop.
    avoid: { ratio: 4.5, feather: 350 },
    coloring: gradientEnds(valueAt(options, 'coloring.mode')),
  };
  return valueAt(values, path);
}

/** Of several lights, the controls move the first. */
const placeOf = (path: string, options: Values) =>
  Array.isArray(options.light) ? path.replace(/^light\./, 'light.0.') : path;

/** The ends of a range, which must not cross. */
const RANGES = [
  ['dissolve.start', 'dissolve.end'],
  ['halftone.min', 'halftone.max'],
];

const SCALE: Control = { control: { type: 'range', min: 0.5, max: 3, step: 0.05 } };
const SHARE = { min: 0, max: 1, step: 0.01 };

/** One end of a range pushes the other along. */
function withRangeKept(options: Values, path: string, value: number): Values {
  const [low, high] = RANGES.find((ends) => ends.includes(path)) ?? [];
  if (!low) return options;
  const [other, bound] = path === low ? [high, Math.max] : [low, Math.min];
  return withValueAt(options, other, bound(valueAt(options, other) as number, value)) as Values;
}

function withValue(design: Design, options: Values, path: string, value: unknown): Design {
  const [name] = path.split('.');
  const parent = path.replace(/\.\w+$/, '');
  // A gradient's `x` cannot be given without its `y`.
  const whole =
    parent === path
      ? options
      : withValueAt(options, parent, valueAt(options, parent) ?? implied(parent, options));
  return withOptions(design, { [name]: valueAt(withValueAt(whole, placeOf(path, options), value), name) });
}

/** A slider keeps the unit that a length has, and is long enough for its value. */
function slider(path: string, { control, percent }: Control, value: number | string): Kind {
  const unit = typeof value === 'string' ? value.replace(/^[^%p]*/, '') : '';
  const usual = RANGES.flat().includes(path)
    ? SHARE
    : (control as { min: number; max: number; step: number });
  const otherUnit = { '%': { min: 1, max: 200 }, px: { min: 0, max: 100 } }[unit] ?? { min: 0, max: 2000 };
  const { min, max, step } = unit === (percent ? '%' : '') ? usual : { ...otherUnit, step: 1 };
  const amount = parseFloat(String(value));
  // A loop of 0 stands for none.
  const least = path === 'loop' ? 0 : min;
  return { type: 'slider', min: Math.min(least, amount), max: Math.max(max, amount), step, unit };
}

export function fieldsAt(
  design: Design,
  options: Values,
  path: string,
  control: Control,
): Omit<Field, 'main'>[] {
  const target = path === 'coloring' ? 'coloring.mode' : path;
  const value = valueAt(options, placeOf(target, options)) ?? implied(path, options);
  const label = labelOf(path);
  const set = (next: unknown) => withValue(design, options, target, next);
  const toggle = (name: string, on: unknown, off?: unknown) => ({
    label: name,
    kind: { type: 'toggle' } as const,
    value: !!value,
    apply: (isOn: Value) => set(isOn ? on : off),
  });
  const color = (name: string, css: unknown, apply: Field['apply'] = set) => ({
    label: name,
    kind: { type: 'color' } as const,
    value: hexOf(css as string),
    text: String(css).includes('var(') ? String(css) : undefined,
    apply: (text: Value) => apply(readColor(String(text), hexOf(css as string))),
  });

  // A forced contrast is for one text color, and so for one theme. Each of these switches turns the other off.
  if (path === 'scheme') {
    const following = withOptions(design, { scheme: 'auto', contrast: false });
    const apply = (isOn: Value) => (isOn ? following : set(design.theme));
    return [{ ...toggle('Follow the theme', 'auto'), value: value === 'auto' && !options.contrast, apply }];
  }
  if (path === 'contrast') {
    // The contrast cannot be guaranteed where the page shows through.
    const against = inkOf(design);
    const background = options.background ?? (themeFor(against) === 'dark' ? '#000000' : '#ffffff');
    const forced = withOptions(design, { contrast: { against }, scheme: design.theme, background });
    return [{ ...toggle('Force contrast', true), apply: (isOn) => (isOn ? forced : set(false)) }];
  }
  if (path === 'scale') {
    const auto = { ...toggle('Scale with the box', 'auto'), value: value === 'auto' };
    const factor = Number(value ?? 1);
    return auto.value
      ? [auto]
      : [auto, { label, kind: slider(path, SCALE, factor), value: factor, apply: set }];
  }
  if (path === 'sky') {
    const shades = swatchesOf(design);
    const stops = Array.isArray(value)
      ? value.map((css, i) =>
          color(`Sky ${i + 1}`, css, (next) => withValue(design, options, `sky.${i}`, next)),
        )
      : [value].filter(Boolean).map((css) => color(label, css));
    // A relief may have a sky for a default, so it takes the design's own options to tell.
    const own = toggle('Custom sky', value ?? [shades[0], shades[shades.length - 1]]);
    return [{ ...own, value: design.options.sky !== undefined }, ...stops];
  }
  if (control.control === 'boolean') return [toggle(label, turnedOn(path), false)];
  if (control.control === 'text')
    return [{ label, kind: { type: 'text' }, value: String(value), apply: set }];
  if (control.control === 'color') {
    const isRequired = path === 'light.color' || valueAt(PATTERNS[design.pattern].create({}).options, path);
    return [
      ...(isRequired ? [] : [toggle(`Custom ${label.toLowerCase()}`, design.text)]),
      ...(value ? [color(label, value)] : []),
    ];
  }
  if (control.options) {
    const choices = control.options as string[];
    if (choices.length === 1) return [toggle(`${label}s ${choices[0]}`, choices[0])];
    return [{ label, kind: { type: 'choice', options: choices }, value: value as string, apply: set }];
  }
  // Lists of stops and spots are for code.
  if (typeof control.control !== 'object') return [];
  const kind = slider(path, control, value as number | string);
  const unit = 'unit' in kind && kind.unit;
  function apply(amount: Value): Design {
    if (path === 'loop') return set(amount || undefined);
    return unit
      ? set(amount + unit)
      : withValue(design, withRangeKept(options, path, Number(amount)), path, amount);
  }
  return [{ label, kind, value: parseFloat(String(value)), apply }];
}
