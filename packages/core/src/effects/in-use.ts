import type { Part } from '../options/part.js';
import type { Effect } from './effect.js';
import { EFFECTS } from './list.js';
import type { OnDemand } from './on-demand.js';

type AnyEffect = Effect<unknown, unknown>;
type Entry = AnyEffect | OnDemand<unknown, { effect: AnyEffect }>;
type Name = keyof typeof EFFECTS;
type Rules = { [Key in Name]: (typeof EFFECTS)[Key]['rule'] };
type Options = Partial<Record<Name, unknown>>;

const ENTRIES = Object.entries(EFFECTS) as [Name, Entry][];

export const effectSchema = Object.fromEntries(ENTRIES.map(([name, { rule }]) => [name, rule])) as Rules;

const turnedOn = (options: Options, skipped: readonly string[] = []) =>
  ENTRIES.filter(
    ([name, { rule }]) =>
      options[name] != null && options[name] !== rule(undefined, name) && !skipped.includes(name),
  );

/** The parts that hold the effects which these resolved options turn on. */
export const partsOfEffects = (options: Options, skipped?: readonly string[]): Part[] =>
  turnedOn(options, skipped).flatMap(([, entry]) => ('part' in entry ? entry.part : []));

/** The effects that these resolved options turn on, in order, each with its own options. Their parts must be ready. */
export const effectsInUse = (options: Options, skipped?: readonly string[]) =>
  turnedOn(options, skipped).flatMap(([name, entry]) => {
    const effect = 'part' in entry ? entry.part.get().effect : entry;
    // The option may have been kept as it was given, and turn out to mean off.
    const own = effect.rule(options[name], name);
    return own === effect.rule(undefined, name) ? [] : { name, effect, own };
  });
