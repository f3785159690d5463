// Storybook's controls are flat, so `drift={{ amount: 1 }}` is the two args `drift` and `drift_amount`.
import type { ArgTypes } from '@storybook/react-vite';
import { includeConditionalArg } from 'storybook/internal/csf';
import api from 'virtual:api';
import { CODE_ONLY, CONTROLS, NO_EFFECT, OVERRIDES, type Condition, type Control } from './controls.js';
import { defaultsOf, EFFECTS, gradientEnds, stateDefaults, turnedOn } from './defaults.js';
import { isValues, leavesOf, valueAt, type Values } from './values.js';

interface Field extends Control {
  path: string;
  /** The arg's key. Storybook reads a dot in a URL as nesting. */
  key: string;
  category: string;
  /** The control shows, and counts, only while this holds. */
  if?: Condition;
  /** The arg that gives no prop. Where other props change the default, that is none, so that every value counts. */
  resting?: unknown;
}

/** The third choice of a switch whose default another prop sets. */
const UNSET = 'unset';

export const exportNamed = (name: string) => api.find((entry) => entry.name === name) as (typeof api)[number];

export const membersOf = (component: string) => exportNamed(`${component}Props`).members;

const nameIn = (path: string) => path.split('.')[0];

/** The arg that shows a value, if the control can hold it. */
function toArg({ control, options, percent, bare }: Control, given: unknown): unknown {
  const value = bare && isValues(given) ? given[bare] : given;
  if (control === 'object') return value;
  if (control === 'boolean' || options?.includes(UNSET))
    return isValues(value) || (typeof value === 'boolean' ? value : undefined);
  if (options) return options.includes(value) ? value : undefined;
  if (percent) return String(value).endsWith('%') ? parseFloat(String(value)) : undefined;
  return typeof value === (typeof control === 'object' ? 'number' : 'string') ? value : undefined;
}

function listFields(component: string): Field[] {
  const props = new Set(membersOf(component).map(({ path }) => path));
  const fields: Field[] = [];
  for (const [category, controls] of Object.entries(CONTROLS)) {
    for (const [path, usual] of Object.entries(controls)) {
      const name = nameIn(path);
      if (!props.has(name) || NO_EFFECT[component]?.includes(name)) continue;
      const control = OVERRIDES[component]?.[path] ?? usual;
      const field: Field = { ...control, path, key: path.replaceAll('.', '_'), category };
      const parent = fields.find((other) => other.path === name);
      const defaults = defaultsOf(component, path);

      if (parent?.resting === UNSET) {
        // Any value turns the parent on.
        field.if = { arg: name, neq: false };
      } else if (defaults.length > 1 && control.control === 'boolean') {
        Object.assign(field, { control: 'inline-radio', options: [UNSET, true, false], resting: UNSET });
      } else {
        if (parent) field.if = { arg: name };
        if (defaults.length === 1 && !defaults[0].affectsOthers)
          field.resting = toArg(control, defaults[0].value ?? (parent && valueAt(EFFECTS, path)));
      }
      // Storybook takes one condition for a control, so each further one gets a control of its own.
      const conditions = control.when ?? [field.if];
      const keys = [field.key, ...conditions.slice(1).map((_, index) => `${field.key}_${index + 2}`)];
      fields.push(...keys.map((key, index) => ({ ...field, key, if: conditions[index] })));
    }
  }
  return fields;
}

const FIELDS: Record<string, Field[]> = {};

export function fieldsOf(component: string): Field[] {
  FIELDS[component] ??= listFields(component);
  return FIELDS[component];
}

/** The member that documents a path: its own, the pattern's for a backdrop, or the list that it is an item of. */
function memberFor(component: string, path: string) {
  if (path.startsWith('backdrop.')) return memberFor('TriangleBackground', path.slice('backdrop.'.length));
  return membersOf(component).find((member) => member.path === path.replace(/\.\d$/, ''));
}

function labelOf(path: string): string {
  const [, prop, index] = /^(.*)\.(\d)$/.exec(path) ?? [];
  if (!prop) return path;
  return prop === 'palette' ? `palette (own color ${+index + 1})` : `${prop} (${['least', 'most'][+index]})`;
}

/** A shared option's text says what applies "If unset". That is wrong for a component with a default of its own. */
function describe(component: string, path: string): string {
  const { doc = '', owner } = memberFor(component, path) ?? {};
  const isShared = memberFor('TriangleBackground', path)?.owner === owner;
  const hasOwnDefault = stateDefaults(component, path) && !stateDefaults('TriangleBackground', path);
  return isShared && hasOwnDefault ? doc.replace(/ If unset,.*?\.(?= |$)/, '') : doc;
}

/** How Storybook reads an arg from the URL. It would guess from the first value, and so turn `true` into "true". */
function urlTypeOf({ control, options }: Control): ArgTypes[string] {
  if (options) return { type: { name: 'enum', value: [...options] } };
  // With a mapping, Storybook takes a list or an object as it is.
  if (control === 'object') return { mapping: {} };
  return { type: control === 'boolean' ? 'boolean' : typeof control === 'object' ? 'number' : 'string' };
}

export function argTypesOf(component: string): ArgTypes {
  const codeOnly = membersOf(component)
    .filter(({ path }) => CODE_ONLY.includes(path))
    .map(({ path }): Field => ({ path, key: path, category: 'In code', control: false }));
  return Object.fromEntries(
    [...fieldsOf(component), ...codeOnly].map((field) => {
      const { path, key, category, control, options, percent } = field;
      const member = memberFor(component, path);
      const isOwnColor = path.startsWith('palette.');
      const description = isOwnColor
        ? 'A list of your own colors replaces the named palette.'
        : describe(component, path) + (percent ? ' The slider is in percent.' : '');
      const stated = stateDefaults(component, path);
      const table = {
        category,
        type: { summary: member?.type },
        defaultValue: { summary: stated || (member?.required ? 'required' : 'unset') },
      };
      // "Setup controls" is Storybook's advice for a prop whose control is not disabled.
      const input = control || { disable: true };
      const argType = { name: labelOf(path), description, control: input, options, table, if: field.if };
      return [key, { ...argType, ...urlTypeOf(field) }];
    }),
  );
}

/** Whether the controls can hold the whole of a prop. They cannot hold a function, say, or a list of lights. */
export const hasControls = (component: string, name: string, value: unknown): boolean =>
  leavesOf(value, name).every(([path, leaf]) =>
    fieldsOf(component).some((field) =>
      field.control === 'object'
        ? `${path}.`.startsWith(`${field.path}.`)
        : [field.path, `${field.path}.${field.bare}`].includes(path) && toArg(field, leaf) !== undefined,
    ),
  );

/** The args that show these props, with every other control at rest. Unset ones are listed too, which keeps the controls in order. */
export function toArgs(component: string, props: object): Values {
  const entries = fieldsOf(component).map((field) => {
    // `palette.0` of 'Dusk' would be its first letter.
    const isInText = typeof valueAt(props, nameIn(field.path)) === 'string' && field.path.includes('.');
    return [field.key, toArg(field, isInText ? undefined : valueAt(props, field.path)) ?? field.resting];
  });
  return Object.fromEntries(entries) as Values;
}

/** Storybook's "Set object" gives `{}`, which is no list. Returns a sample for each arg that holds it. */
export const samplesFor = (component: string, args: Values): Values =>
  Object.fromEntries(
    fieldsOf(component)
      .filter(({ key, sample }) => sample && JSON.stringify(args[key]) === '{}')
      .map(({ key, sample }) => [key, sample]),
  );

/** What the prop or field at a path must hold besides the one field that was changed. */
function baseOf(component: string, path: string, args: Values): unknown {
  const { bare } = fieldsOf(component).find((field) => field.path === path) ?? {};
  if (bare) return { [bare]: args[path] };
  if (path === 'palette') return [];
  const [{ value }] = defaultsOf(component, path);
  return Array.isArray(value) ? [...value] : (valueAt({ coloring: gradientEnds(args.coloring) }, path) ?? {});
}

/** The props for these args: one for each control that shows and is not at rest. */
export function toProps(component: string, given: Values): Values {
  const args = { ...toArgs(component, {}), ...given, ...samplesFor(component, given) };
  const props: Values = {};
  for (const field of fieldsOf(component)) {
    const value = args[field.key];
    const isCleared = value === undefined || (value === '' && !memberFor(component, field.path)?.required);
    const isHidden = !includeConditionalArg({ if: field.if }, args, {});
    if (isCleared || isHidden || value === field.resting) continue;

    const names = field.path.split('.');
    let parent = props;
    names.slice(0, -1).forEach((name, depth) => {
      if (typeof parent[name] !== 'object')
        parent[name] = baseOf(component, names.slice(0, depth + 1).join('.'), args);
      parent = parent[name] as Values;
    });
    const prop = value === true && names.length === 1 ? structuredClone(turnedOn(field.path)) : value;
    parent[names[names.length - 1]] = field.percent ? `${prop as number}%` : prop;
  }
  if (Array.isArray(props.palette)) props.palette = props.palette.filter(Boolean);
  return props;
}
