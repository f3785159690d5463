// Storybook's controls are flat, so `drift={{ amount: 1 }}` is the two args `drift` and `drift_amount`.
import type { ArgTypes } from '@storybook/react-vite';
import api from 'virtual:api';
import { CODE_ONLY, CONTROLS, OVERRIDES, type Control } from './controls.js';
import { defaultOf, EFFECTS } from './defaults.js';
import { valueAt, type Values } from './values.js';

interface Field extends Control {
  path: string;
  /** The arg's key. Storybook reads a dot in a URL as nesting. */
  key: string;
  category: string;
}

export const exportNamed = (name: string) => api.find((entry) => entry.name === name) as (typeof api)[number];

export const membersOf = (component: string) => exportNamed(`${component}Props`).members;

export function fieldsOf(component: string): Field[] {
  const props = new Set(membersOf(component).map(({ path }) => path));
  return Object.entries(CONTROLS).flatMap(([category, controls]) =>
    Object.entries(controls)
      .filter(([path]) => props.has(path.split('.')[0]))
      .map(([path, control]) => ({
        ...(OVERRIDES[component]?.[path] ?? control),
        path,
        key: path.replaceAll('.', '_'),
        category,
      })),
  );
}

/** The member that documents a path: its own, the pattern's for a backdrop, or the list that it is an item of. */
function memberFor(component: string, path: string) {
  if (path.startsWith('backdrop.')) return memberFor('TriangleBackground', path.slice('backdrop.'.length));
  return membersOf(component).find((member) => member.path === path.replace(/\.\d$/, ''));
}

const ITEM_NAMES: Record<string, string> = { '0': 'least', '1': 'most' };

function labelOf(path: string): string {
  const [, prop, index] = /^(.*)\.(\d)$/.exec(path) ?? [];
  return !prop
    ? path
    : prop === 'palette'
      ? `palette (own color ${+index + 1})`
      : `${prop} (${ITEM_NAMES[index]})`;
}

export function argTypesOf(component: string): ArgTypes {
  const codeOnly = membersOf(component)
    .filter(({ path }) => CODE_ONLY.includes(path))
    .map(({ path }): Field => ({ path, key: path, category: 'In code', control: false }));
  return Object.fromEntries(
    [...fieldsOf(component), ...codeOnly].map(({ path, key, category, control, options, percent }) => {
      const member = memberFor(component, path);
      const isOwnColor = path.startsWith('palette.');
      const fallback = defaultOf(component, path);
      const note = percent
        ? ' The slider is in percent.'
        : isOwnColor
          ? ' Any own color replaces the named palette.'
          : '';
      const description = member?.doc && member.doc + note;
      const table = {
        category,
        type: { summary: member?.type },
        defaultValue: { summary: JSON.stringify(fallback) ?? 'unset' },
      };
      return [key, { name: labelOf(path), description, control, options, table }];
    }),
  );
}

function toArg({ path, percent }: Field, value: unknown): unknown {
  if (path in EFFECTS) return !!value;
  if (path === 'palette') return typeof value === 'string' ? value : undefined;
  if (path === 'coloring') return valueAt(value, 'mode') ?? value;
  return percent && typeof value === 'string' ? parseFloat(value) : value;
}

const defaultArg = (component: string, field: Field) => toArg(field, defaultOf(component, field.path));

function givenAt(props: object, path: string): unknown {
  const { palette, dissolve } = props as Values;
  if (path.startsWith('palette.') && !Array.isArray(palette)) return undefined;
  // A bare side stands for `{ toward }`.
  return path === 'dissolve.toward' && typeof dissolve === 'string' ? dissolve : valueAt(props, path);
}

/** The args that show these props, with every other control at its default. Unset ones are listed too, which keeps the controls in order. */
export function toArgs(component: string, props: object): Values {
  const entries = fieldsOf(component).map((field) => {
    const value = givenAt(props, field.path);
    return [
      field.key,
      (value === undefined ? undefined : toArg(field, value)) ?? defaultArg(component, field),
    ];
  });
  return Object.fromEntries(entries) as Values;
}

/** What a prop must hold besides the one field that was changed. */
function seedOf(component: string, path: string, current: unknown): unknown {
  const fallback = defaultOf(component, path);
  if (path === 'palette') return [];
  if (path === 'coloring') return { mode: current ?? fallback };
  if (path === 'coloring.start') return { x: '0%', y: '0%' };
  if (path === 'coloring.end') return { x: '100%', y: '100%' };
  return Array.isArray(fallback) ? [...(fallback as unknown[])] : {};
}

/** The props for these args: only those that differ from the defaults. */
export function toProps(component: string, args: Values): Values {
  const props: Values = {};
  for (const field of fieldsOf(component)) {
    const value = args[field.key];
    const names = field.path.split('.');
    const isOff = names[0] in EFFECTS && !args[names[0]];
    const isCleared = value === undefined || (value === '' && field.path !== 'alt');
    if (isOff || isCleared || value === defaultArg(component, field)) continue;

    let parent = props;
    names.slice(0, -1).forEach((name, depth) => {
      if (typeof parent[name] !== 'object')
        parent[name] = seedOf(component, names.slice(0, depth + 1).join('.'), parent[name]);
      parent = parent[name] as Values;
    });
    // These two effects take no bare `true`.
    const given = field.path === 'reveal' || field.path === 'contrast' ? { ...EFFECTS[field.path] } : value;
    parent[names[names.length - 1]] = field.percent ? `${given as number}%` : given;
  }
  if (Array.isArray(props.palette)) props.palette = props.palette.filter(Boolean);
  return props;
}
