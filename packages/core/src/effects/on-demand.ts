import { Part } from '../options/part.js';
import type { Rule } from '../options/rules.js';
import type { Effect } from './effect.js';

/** Stands in the list for an effect whose file is loaded only by pages that turn it on. */
export interface OnDemand<Given, Module> {
  rule: Rule<Given>;
  part: Part<Module>;
}

/**
 * The file exports its effect as `effect`. Until it is there the option is kept as it was given,
 * and a player checks it once the file arrives.
 */
export function onDemand<Options, Off, Module extends { effect: Effect<Options, Off> }>(
  option: string,
  off: Off,
  importCode: () => Promise<Module & { effect: Effect<Options, Off> }>,
): OnDemand<Options | Off, Module> {
  const part = new Part(option, importCode);
  return {
    part,
    rule(value, name) {
      if (part.code) return part.code.effect.rule(value, name);
      return (value?.constructor === Object ? { ...value } : (value ?? off)) as Options | Off;
    },
  };
}
