import { samePattern } from 'triangle-kit/core';
import { isValues, type Values } from '../support/values.js';
import { patternOf, resolved, type Recipe } from './design.js';
import { withoutIdleOptions } from './idle-options.js';

const without = (values: Values, name: string): Values =>
  Object.fromEntries(Object.entries(values).filter(([key]) => key !== name));

/** Drops each field that `holds` can do without. */
const prune = (values: Values, holds: (fewer: Values) => boolean): Values =>
  Object.keys(values).reduce(
    (kept, name) => (holds(without(kept, name)) ? without(kept, name) : kept),
    values,
  );

/** The short forms that the types allow for an object of options, whether or not they mean the same. */
function shortForms(name: string, { mode, toward, color, style }: Values): unknown[] {
  if (name === 'coloring') return [mode];
  if (name === 'brand') return [color];
  return ['reveal', 'contrast', 'colorFuzz'].includes(name) ? [] : [true, name === 'avoid' ? style : toward];
}

function shorten(name: string, value: unknown, holds: (other: unknown) => boolean): unknown {
  if (Array.isArray(value)) {
    const items = [...(value as unknown[])];
    items.forEach((item, index) => {
      if (isValues(item))
        items[index] = prune(item, (fewer) => holds(Object.assign([...items], { [index]: fewer })));
    });
    return items;
  }
  if (!isValues(value)) return value;
  return shortForms(name, value).find((form) => form && holds(form)) ?? prune(value, holds);
}

/**
 * The fewest props that give a design when they follow `base`. Core is asked about each omission, so
 * defaults that depend on other options come out right.
 */
export function fewestProps(design: Recipe, base: Values = {}): Values {
  const patternFor = (options: Values) => patternOf(withoutIdleOptions({ ...design, options }));
  const wanted = patternFor(design.options);
  function holds(props: Values): boolean {
    try {
      return samePattern(patternFor({ ...base, ...props }), wanted);
    } catch {
      // A field that core requires was left out.
      return false;
    }
  }

  const props = { ...prune(resolved(design), holds) };
  for (const [name, value] of Object.entries(props))
    props[name] = shorten(name, value, (other) => holds({ ...props, [name]: other }));
  return props;
}
