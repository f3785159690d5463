// Writes out the very element that a story renders, so that its code cannot differ from its picture.
import { presets } from 'triangle-kit/core/presets';
import * as client from 'triangle-kit';
import * as lazy from 'triangle-kit/lazy';
import * as server from 'triangle-kit/server';
import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { attribute, child, defaultExport, element, type Spelling } from './to-jsx.js';
import type { Values } from './values.js';

const WIDTH = 72;

const EXAMPLES = import.meta.glob<Values>('../examples/*', { eager: true });
const SOURCES = import.meta.glob<string>('../examples/*', { eager: true, query: '?raw', import: 'default' });

const SAMPLE_IMAGES = Object.values(
  import.meta.glob<string>('./**/*.svg', { eager: true, query: '?no-inline', import: 'default' }),
);

/** A comment for each image in the code that only Storybook serves. */
const imageNotes = (jsx: string) =>
  SAMPLE_IMAGES.filter((url) => jsx.includes(url))
    .map((url) => `// ${url} exists only in Storybook.\n// Replace it with the URL of your own image.\n`)
    .join('');

interface Variable {
  name: string;
  /** The code that brings it into a module: an import, or the whole file of an example. */
  source: string;
}

const imported = (name: string, from: string): Variable => ({
  name,
  source: `import { ${name} } from '${from}';\n`,
});

const variablesOf = (module: Values, variable: (name: string) => Variable) =>
  Object.entries(module).map(([name, value]) => [value, variable(name)] as const);

/** Components, functions and patterns cannot be written out from their values, and so go by name. */
const VARIABLES = new Map([
  ...variablesOf(client, (name) => imported(name, 'triangle-kit')),
  ...variablesOf(lazy, (name) => imported(name, 'triangle-kit/lazy')),
  ...variablesOf(server, (name) => imported(name, 'triangle-kit/server')),
  ...Object.entries(EXAMPLES).flatMap(([file, module]) =>
    variablesOf(module, (name) => ({ name, source: SOURCES[file] })),
  ),
]);

export const hasName = (value: unknown) => VARIABLES.has(value);

/** Several files as one, which imports from each entry point once. */
function joinSources(sources: string[]): string {
  const imports = new Map<string, Set<string>>();
  const bodies = sources.map((source) =>
    source.replace(/^import (type )?\{([^}]*)\} from '(.*)';\n/gm, (_, type = '', list: string, entry) => {
      const names = list.split(',').flatMap((name) => (name.trim() ? type + name.trim() : []));
      imports.set(entry, new Set([...(imports.get(entry) ?? []), ...names]));
      return '';
    }),
  );
  const lines = [...imports].map(([entry, names]) => `import { ${[...names].join(', ')} } from '${entry}';`);
  const parts = [lines.join('\n'), ...bodies.map((body) => body.trim())].filter(Boolean);
  return `${parts.join('\n\n').replace(/\n\n(?=import )/g, '\n')}\n`;
}

/** The preset that gives the most of these props, and no others. */
function presetIn(props: Values) {
  const shared = ({ options }: (typeof presets)[number]) =>
    Object.entries(options).filter(([name, value]) => props[name] === value).length;
  return presets
    .filter((preset) => shared(preset) > 1 && Object.keys(preset.options).every((name) => name in props))
    .sort((a, b) => shared(b) - shared(a))[0];
}

/** A module whose default export renders this element. Anything but plain data in it must come from the kit or from `examples`. */
export function toModule(root: ReactElement): string {
  const sources = new Set<string>();
  const spelling: Required<Spelling> = {
    width: WIDTH,
    nameOf(value) {
      const variable = VARIABLES.get(value);
      if (variable) sources.add(variable.source);
      else if (typeof value === 'function') throw new Error(`Export this from stories/examples: ${value}`);
      return variable?.name;
    },
  };

  function attributesOf(given: Values): string[] {
    const props = Object.entries(given).filter(([, value]) => value !== undefined);
    const preset = presetIn(Object.fromEntries(props));
    if (preset) sources.add(imported(preset.name, 'triangle-kit/core/presets').source);
    const own = props.filter(([name, value]) => value !== (preset?.options as Values | undefined)?.[name]);
    return [
      ...(preset ? [`{...${preset.name}}`] : []),
      ...own.map(([name, value]) => attribute(name, value, spelling)),
    ];
  }

  function print(node: ReactNode): string {
    if (!isValidElement<Values>(node)) return child(`${node}`);
    const { type, props } = node;
    const name = type === Fragment ? '' : (spelling.nameOf(type) ?? `${type}`);
    const attributes = attributesOf({ ...props, children: undefined });
    return element(name, attributes, Children.toArray(props.children as ReactNode).map(print), WIDTH);
  }

  const jsx = print(root);
  const [, example] = /^<(\w+) \/>$/.exec(jsx) ?? [];
  return joinSources([
    ...sources,
    example && !(example in client)
      ? `export default ${example};`
      : imageNotes(jsx) + defaultExport('Example', jsx),
  ]);
}
