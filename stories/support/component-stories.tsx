import type { Meta, StoryContext, StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import { argTypesOf, exportNamed, toArgs, toProps } from './args.js';
import { toJsx } from './to-jsx.js';
import type { Values } from './values.js';

export type Story = StoryObj<Values>;

/** The parts that the stories of every component share: controls, descriptions and copyable source. */
export function storyKit<Props extends object>(
  name: string,
  component: ComponentType<Props>,
  always: Partial<Props> = {},
) {
  const Component = component as ComponentType<Values>;
  const propsOf = ({ args, parameters }: Pick<StoryContext<Values>, 'args' | 'parameters'>) => ({
    ...toProps(name, args),
    ...(parameters.fixed as Values),
  });

  const meta: Meta<Values> = {
    argTypes: argTypesOf(name),
    args: toArgs(name, {}),
    render: (_, context) => <Component {...always} {...propsOf(context)} />,
    parameters: {
      docs: {
        description: { component: exportNamed(name).doc },
        source: { transform: (_: string, context: StoryContext<Values>) => toJsx(name, propsOf(context)) },
      },
    },
  };

  /** A story of these props. Those in `fixed` have a form that no control can hold, such as a function. */
  const example = (props: Partial<Props>, fixed?: Partial<Props>): Story => ({
    args: toArgs(name, props),
    // `example` tells the tests which options have a story.
    parameters: { fixed, example: { component: name, props: { ...always, ...props, ...fixed } } },
  });

  return { meta, example, propsOf };
}

/** Shows a file as a story's source, so that what people copy is what runs. */
export const withSource = (code: string, description?: string) => ({
  controls: { disable: true },
  docs: { source: { code, language: 'tsx' }, description: { story: description } },
});

/** The page of a hook: its description and signature from the source. */
export function hookPage(name: string) {
  const { doc, signature } = exportNamed(name);
  return {
    docs: { description: { component: `${doc}\n\n\`${signature}\`` }, canvas: { sourceState: 'shown' } },
  };
}
