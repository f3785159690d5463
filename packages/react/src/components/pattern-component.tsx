import type { Pattern } from '@triangle-kit/core';
import { forwardRef, type ForwardRefExoticComponent, type PropsWithoutRef, type RefAttributes } from 'react';
import { bindAtOnce } from './bind-at-once.js';
import { Host, type HostProps } from './host.js';
import { splitProps } from './split-props.js';

export type PatternComponent<Props> = ForwardRefExoticComponent<
  PropsWithoutRef<Props> & RefAttributes<HTMLDivElement>
>;

/** A component that draws the pattern which `create` makes of those props that `optionNames` lists. */
export function patternComponent<Props extends HostProps>(
  displayName: string,
  create: (options: Props) => Pattern,
  optionNames: string,
  prepare = (props: Props) => props,
): PatternComponent<Props> {
  const Component = forwardRef<HTMLDivElement, Props>((props, ref) => (
    <Host {...splitProps<Props>(prepare(props as Props), create, optionNames)} bind={bindAtOnce} ref={ref} />
  ));
  Component.displayName = displayName;
  return Component;
}
