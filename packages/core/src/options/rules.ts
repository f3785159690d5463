import { MAX_ENTRIES, MAX_LENGTH } from './limits.js';
import { reject } from './reject.js';

/**
 * Checks one option and returns it resolved, as a copy. A rule accepts its own output, so resolved
 * options can be saved and passed back in.
 */
export type Rule<Value> = (value: unknown, option: string) => Value;

export type Schema<Options> = { [Name in keyof Options]-?: Rule<Options[Name]> };

/** Pixels, or a percentage that follows the size of the view. */
export type Length = number | `${number}%`;

export const withDefault =
  <Value>(fallback: unknown, rule: Rule<Value>): Rule<Value> =>
  (value, option) =>
    rule(value ?? fallback, option);

export const optional =
  <Value>(rule: Rule<Value>): Rule<Value | undefined> =>
  (value, option) =>
    value == null ? undefined : rule(value, option);

/** A numeric string counts as its number, because that is what a form field gives. */
const toNumber = (value: unknown) =>
  typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;

export const number =
  (fallback?: number, min = -MAX_LENGTH, max = MAX_LENGTH): Rule<number> =>
  (value, option) => {
    const result = toNumber(value ?? fallback);
    return result >= min && result <= max ? result : reject(option, value, `a number from ${min} to ${max}`);
  };

export const share = (fallback?: number) => number(fallback, 0, 1);

/** Wide enough for a Unix timestamp. */
export const seconds = (fallback?: number) => number(fallback, -1e12, 1e12);

/** A number that may also be written with a unit, which it then keeps. */
export const withUnit =
  <Unit extends string>(unit: Unit, rule: Rule<number>): Rule<number | `${number}${Unit}`> =>
  (value, option) =>
    typeof value === 'string' && value.endsWith(unit)
      ? `${rule(value.slice(0, -unit.length), option)}${unit}`
      : rule(value, option);

export const length = (fallback?: Length, min?: number): Rule<Length> =>
  withDefault(fallback, withUnit('%', number(undefined, min)));

export const toPixels = (value: Length, whole: number): number =>
  typeof value === 'number' ? value : (parseFloat(value) * whole) / 100;

/** One of a few values; the first is the default. */
export const oneOf =
  <const Choice extends string | boolean>(...choices: Choice[]): Rule<Choice> =>
  (value, option) =>
    choices.find((choice) => choice === (value ?? choices[0])) ??
    reject(option, value, choices.join(' | '), choices.map(String));

export const flag = (fallback: boolean) => oneOf(fallback, !fallback);

export const callback =
  <Callback>(): Rule<Callback | undefined> =>
  (value, option) =>
    value == null || typeof value === 'function'
      ? ((value ?? undefined) as Callback)
      : reject(option, value, 'a function');

export const list =
  <Item>(rule: Rule<Item>, least = 1, most = MAX_ENTRIES): Rule<Item[]> =>
  (value, option) => {
    if (!Array.isArray(value) || value.length < least) reject(option, value, `a list of ${least} or more`);
    if (value.length > most) reject(option, value, `a list of at most ${most}`);
    return Array.from(value, (item, index) => rule(item, `${option}[${index}]`));
  };

export const pair =
  (rule: Rule<number>): Rule<[number, number]> =>
  (value, option) =>
    Array.isArray(value) && value.length === 2
      ? [rule(value[0], option), rule(value[1], option)]
      : reject(option, value, 'a pair of numbers');

/** An object with these fields and no others. At the top level, `option` is empty. */
export const fields =
  <Options>(schema: Schema<Options>) =>
  (value: unknown, option = ''): Options => {
    const given = (value ?? {}) as Record<string, unknown>;
    if (typeof given !== 'object' || Array.isArray(given)) reject(option || 'options', value, 'an object');
    const prefix = option && `${option}.`;
    const names = Object.keys(schema);
    for (const name in given) {
      if (!names.includes(name) && given[name] !== undefined) {
        reject(prefix + name, name, `a known option (${names.join(', ')})`, names);
      }
    }
    return Object.fromEntries(
      names.map((name) => [name, schema[name as keyof Options](given[name], prefix + name)]),
    ) as Options;
  };

/** An effect: off by default, and `true` for its tuned defaults. */
export const toggle =
  <Options>(rule: Rule<Options>): Rule<Options | false> =>
  (value, option) =>
    value != null && value !== false && rule(value === true ? {} : value, option);
