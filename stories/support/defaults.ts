import {
  floating,
  fromImage,
  fromShape,
  lowPoly,
  mosaic,
  network,
  terrain,
  tessellation,
  type LowPolyOptions,
} from '../../packages/core/src/index.js';
import { resolvePlayerOptions } from '../../packages/core/src/player/player-options.js';
import { backgroundProps } from '../../packages/react/src/components/background-props.js';
import { CARD_DEFAULTS } from '../../packages/react/src/components/expanding-card/card-options.js';
import { attribute } from './to-jsx.js';
import { isValues, valueAt, withValueAt, type Values } from './values.js';

const BLANK = { width: 1, height: 1, data: new Uint8Array(4) };
const TRIANGLE = {
  version: 1,
  width: 1,
  height: 1,
  regions: [{ outlines: [[0, 0, 1, 0, 0, 1]], colors: ['#000000'] }],
};

/** What turns on each option that is off until set. For any other, that is `true`. */
export const EFFECTS = {
  drift: true,
  shimmer: true,
  light: true,
  sheen: true,
  pointer: true,
  halftone: true,
  dissolve: true,
  reveal: {},
  assemble: true,
  avoid: true,
  contrast: { against: '#ffffff' },
} satisfies LowPolyOptions;

export const turnedOn = (name: string) => valueAt(EFFECTS, name) ?? true;

/** Where a gradient starts and ends while neither is set. */
export function gradientEnds(mode: unknown) {
  const start = mode === 'radialGradient' ? '50%' : '0%';
  return { start: { x: start, y: start }, end: { x: '100%', y: '100%' } };
}

function background(props: Values) {
  const { position: _, ...options } = backgroundProps(props);
  return { ...lowPoly(options).options, animate: props.animate ?? false };
}

const shape = (props: Values) => ({ ...fromShape(TRIANGLE, props).options, shape: undefined });

/** Each component's props with their defaults filled in, by the code that applies them. */
const RESOLVERS: Record<string, (props: Values) => object> = {
  TriangleBackground: background,
  TriangleMosaic: (props) => mosaic(props).options,
  TessellatedGrid: (props) => tessellation(props).options,
  FloatingTriangles: (props) => floating(props).options,
  TriangleTerrain: (props) => terrain(props).options,
  TriangleNetwork: (props) => network(props).options,
  TriangleImage: (props) => ({ ...fromImage(BLANK, props).options, image: undefined }),
  TriangleShape: shape,
  TriangleText: shape,
  // The card picks its backdrop's `cellSize` by its `clip`.
  ExpandingCard: (props) => ({
    ...CARD_DEFAULTS,
    backdrop: { ...lowPoly(props.backdrop as Values).options, cellSize: undefined },
  }),
};

/** Props that change the defaults of others. */
const CONDITIONS: Record<string, Values[]> = {
  TriangleBackground: [{ animate: true }, { animate: true, coloring: { mode: 'flow' } }],
  TriangleTerrain: [{ relief: 'mountains' }, { relief: 'dunes' }],
  TriangleImage: [true, { invert: true }, { min: 0.35 }, { max: 1 }].map((halftone) => ({ halftone })),
};
const SHARED_CONDITIONS = [{ dissolve: { toward: 'center' } }];

export interface Default {
  /** The value that applies while the option is unset, or `undefined` if there is none. */
  value: unknown;
  /** Whether setting that value changes the default of another option, as a terrain's `palette` does to its `sky`. */
  affectsOthers?: boolean;
  /** The props under which it holds. */
  given: Values;
}

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

function defaultUnder(component: string, path: string, given: Values): Default {
  const resolve = (props: Values) => (RESOLVERS[component]?.(props) ?? {}) as Values;
  const [name] = path.split('.');
  const usual = resolve({});
  const none = { value: undefined, given };
  // Custom colors replace the whole default palette.
  if (path.startsWith('palette.')) return none;
  if (!(name in usual)) return { value: valueAt(resolvePlayerOptions({}), path), given };
  const isOff = usual[name] === false;
  if (isOff && path === name) return { value: !!resolve(given)[name], given };

  const props = isOff ? { [name]: turnedOn(name), ...given } : given;
  // What it takes to turn an option on, such as a text color, is required.
  if (valueAt(props, path) !== undefined) return none;
  const options = resolve(props);
  const value = valueAt(options, path);
  if (value === undefined) return none;
  const whole = Array.isArray(options[name]) ? { ...props, [name]: options[name] } : props;
  return {
    value,
    given,
    affectsOthers: !isSame(resolve(withValueAt(whole, path, value) as Values), options),
  };
}

/** The default of a prop or of a field such as `drift.amount`, and then any that other props put in its place. */
export function defaultsOf(component: string, option: string): Default[] {
  const path = option === 'coloring' ? 'coloring.mode' : option;
  const defaults = [defaultUnder(component, path, {})];
  for (const given of [...(CONDITIONS[component] ?? []), ...SHARED_CONDITIONS]) {
    if (valueAt(given, path) !== undefined) continue;
    const entry = defaultUnder(component, path, given);
    const covers = (known: Default) =>
      isSame(known.value, entry.value) &&
      Object.entries(known.given).every(([name, own]) =>
        own === true ? name in given : own === valueAt(given, name),
      );
    if (!defaults.some(covers)) defaults.push(entry);
  }
  return defaults;
}

/** The defaults as text, such as `2000; 8000 with halftone`, or nothing if there are none. `mark` sets code apart. */
export function stateDefaults(component: string, path: string, mark = (code: string) => code): string {
  const defaults = defaultsOf(component, path);
  // An object's defaults are stated with its fields.
  if (defaults.every(({ value }) => value === undefined || isValues(value))) return '';
  return defaults
    .map(({ value, given }) => {
      const props = Object.entries(given).map(([name, own]) => attribute(name, own));
      const text = value === undefined ? 'unset' : mark(JSON.stringify(value));
      return props.length ? `${text} with ${mark(props.join(' '))}` : text;
    })
    .join('; ');
}
