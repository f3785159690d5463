import type { Pattern } from '@triangle-kit/core';
import type { HostProps } from './host.js';

/**
 * Makes a pattern of the props that are its options, and passes the rest on. The resolved options
 * of any pattern of that kind, `sample`, name them all, so no list here can fall behind.
 */
export function splitProps<Options extends object>(
  props: Options & HostProps,
  create: (options: Options) => Pattern,
  sample: Pattern,
): HostProps & { source: Pattern | Error } {
  // In any letter case, so that `cellsize` gets an error rather than landing on the div.
  const names = Object.keys(sample.options ?? {}).map((name) => name.toLowerCase());
  const options: Record<string, unknown> = {};
  const rest: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props))
    (names.includes(name.toLowerCase()) ? options : rest)[name] = value;
  try {
    return { ...rest, source: create(options as Options) };
  } catch (error) {
    return { ...rest, source: error as Error };
  }
}
