import type { Pattern } from '@triangle-kit/core';
import { forwardRef } from 'react';
import { Host, type HostProps } from '../components/host.js';
import type { PatternComponent } from '../components/pattern-component.js';
import { splitProps } from '../components/split-props.js';
import { serverPatterns } from './server-patterns.js';
import { useCode } from './use-code.js';

type Create = (options: object) => Pattern;

interface LazyPattern<Props> {
  /** The name of core's function that makes the pattern, and the import of a module that exports it. */
  pattern: string;
  load(): Promise<object>;
  optionNames: string;
  /** Whether the pattern moves by itself. */
  motion?: boolean;
  prepare?(props: Props): Props;
}

/** Like `patternComponent`, for a component that is on the page before its pattern and its player are. */
export function lazyComponent<Props extends HostProps>(
  displayName: string,
  { pattern, load, optionNames, motion, prepare }: LazyPattern<Props>,
): PatternComponent<Props> {
  const Component = forwardRef<HTMLDivElement, Props>((given, ref) => {
    const props = prepare?.(given as Props) ?? (given as Props);
    const [code, element] = useCode(load, { ...props, motion }, ref);
    const create = ((code ?? serverPatterns) as Partial<Record<string, Create>>)[pattern];
    return (
      <Host
        {...splitProps<object>(props, create, optionNames)}
        bind={code?.bindPlayer}
        backdrop={props}
        ref={element}
      />
    );
  });
  Component.displayName = displayName;
  return Component;
}
