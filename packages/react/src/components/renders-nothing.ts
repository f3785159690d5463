import { Fragment, isValidElement, type ReactNode } from 'react';

/** Whether children come to nothing, as `{show && <X />}` may. What a component renders cannot be known. */
export function rendersNothing(children: ReactNode): boolean {
  if (Array.isArray(children)) return children.every(rendersNothing);
  if (isValidElement<{ children?: ReactNode }>(children))
    return children.type === Fragment && rendersNothing(children.props.children);
  return children == null || children === '' || typeof children === 'boolean';
}
