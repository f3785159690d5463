import type { Pattern } from '@triangle-kit/core';
import type { HostProps } from './host.js';
import { EVERY_PATTERN } from './option-names.js';
import type { PatternSource } from './player-binding.js';
import { takeProps } from './take-props.js';

/** Makes a pattern of the props that are its options, once there is a `create`, and passes the rest on. */
export function splitProps<Options extends object>(
  props: Options & HostProps,
  create: ((options: Options) => Pattern | null) | undefined,
  ownNames: string,
): HostProps & { source: PatternSource } {
  const [options, rest] = takeProps<Options, HostProps>(props, `${EVERY_PATTERN} ${ownNames}`);
  try {
    return { ...rest, source: create?.(options) ?? null };
  } catch (error) {
    return { ...rest, source: error as Error };
  }
}
