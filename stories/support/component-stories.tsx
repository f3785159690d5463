import type { Decorator, Meta, StoryContext, StoryObj } from '@storybook/react-vite';
import type { ComponentType, ReactElement } from 'react';
import { emitTransformCode, useArgs, useEffect } from 'storybook/preview-api';
import { resolvePlayerOptions } from '../../packages/core/src/player/player-options.js';
import { argTypesOf, exportNamed, fieldsOf, hasControls, samplesFor, toArgs, toProps } from './args.js';
import { Refusals } from './refusals.js';
import { withSampleText } from './sample-text.js';
import { hasName, toModule } from './to-module.js';
import { valueAt, type Values } from './values.js';

export type Story = StoryObj<Values>;

/** Only `onError` is added to what the code shows. */
type Scene = (args: Values, added?: { onError(error: Error): void }) => ReactElement;

const SendCode: Decorator = (Story, context) => {
  useEffect(() => void emitTransformCode('The transform writes the code.', context));
  return <Story />;
};

/** A story whose picture and code both come from one element. */
export const storyOf = (scene: Scene, args: Values = {}): Story => ({
  args,
  render: (current: Values) => (
    <div className="example" data-position={current.position}>
      <Refusals version={JSON.stringify(current)}>{(onError) => scene(current, { onError })}</Refusals>
    </div>
  ),
  decorators: [SendCode],
  parameters: {
    docs: {
      source: {
        type: 'code',
        language: 'tsx',
        // The Code panel shows this until the story has rendered.
        originalSource: toModule(scene(args)),
        transform: (_: string, context: StoryContext<Values>) => toModule(scene(context.args)),
      },
    },
  },
});

/** A story with no controls. */
export function demo(element: ReactElement): Story {
  const story = storyOf(() => element);
  return { ...story, parameters: { ...story.parameters, controls: { disable: true } } };
}

const sampleLists = (component: string): Decorator =>
  function SampleLists(Story) {
    const [args, updateArgs] = useArgs();
    useEffect(() => {
      const samples = samplesFor(component, args);
      if (Object.keys(samples).length) updateArgs(samples);
    });
    return <Story />;
  };

/** The parts that the stories of a component share. Each story's props follow those in `usual`. */
export function storyKit<Props extends object>(
  name: string,
  Component: ComponentType<Props>,
  usual: Partial<Props> = {},
) {
  const meta: Meta<Values> = {
    argTypes: argTypesOf(name),
    decorators: [sampleLists(name)],
    parameters: { docs: { description: { component: exportNamed(name).doc } } },
  };

  /** A story of these props, in a `scene` if it needs more than the component. A prop that no control can hold has none. */
  function example(
    own: Partial<Props>,
    scene = (props: Props) => <Component {...withSampleText(name, props)} />,
  ): Story {
    const props = { ...usual, ...own };
    const fixed = Object.fromEntries(
      Object.entries(props).filter(
        ([prop, value]) => value !== undefined && (hasName(value) || !hasControls(name, prop, value)),
      ),
    );
    const hidden = fieldsOf(name).filter(({ path }) => path.split('.')[0] in fixed);
    const story = storyOf(
      (args, added) => scene({ ...toProps(name, args), ...fixed, ...added } as Props),
      toArgs(name, Object.fromEntries(Object.entries(props).filter(([prop]) => !(prop in fixed)))),
    );
    return {
      ...story,
      argTypes: Object.fromEntries(hidden.map(({ key }) => [key, { table: { disable: true } }])),
      // `example` tells the tests which options have a story.
      parameters: { ...story.parameters, example: { component: name, props } },
    };
  }

  return { meta, example };
}

/** The hooks share these options with the player. Their other defaults are in each option's description. */
const HOOK_DEFAULTS = resolvePlayerOptions({});

/** The page of a hook: its description, its signature and the fields of what it takes and gives. */
export function hookPage(name: string) {
  const { doc, signature, groups } = exportNamed(name);
  const lists = groups.map(({ title, members }) => {
    const items = members.map(({ path, type, doc, required }) => {
      const value = JSON.stringify(valueAt(HOOK_DEFAULTS, path));
      const note = required ? 'Required.' : value && `Default: \`${value}\`.`;
      return `- **${path}** \`${type}\` ${doc} ${(title === 'options' && note) || ''}`;
    });
    return `### ${title}\n\n${items.join('\n')}`;
  });
  const component = [doc, `\`${signature}\``, ...lists].join('\n\n');
  return { docs: { description: { component }, canvas: { sourceState: 'shown' } } };
}
