import type { Pattern } from '@triangle-kit/core';
import type { HostProps } from './host.js';

/**
 * Returns a function that makes a pattern of the props that are its options, and passes the rest on.
 * A pattern's resolved defaults name all its options, so no list here can fall behind.
 */
export function propSplitter<Options extends object>(
  create: (options?: Options) => Pattern,
  defaults = create().options as object,
) {
  return (props: Options & HostProps): HostProps & { source: Pattern | Error } => {
    const options: Record<string, unknown> = {};
    const rest: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(props)) (name in defaults ? options : rest)[name] = value;
    try {
      return { ...rest, source: create(options as Options) };
    } catch (error) {
      return { ...rest, source: error as Error };
    }
  };
}
