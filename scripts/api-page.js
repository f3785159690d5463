import { join } from 'node:path';
import { runnerImport } from 'vite';
import { markdownTable } from './markdown-table.js';
import { readSource } from './read-api.js';
import { root } from './root.js';
import { sourceAliases } from './source-aliases.js';

/** @typedef {import('./read-api.js').Member} Member */
/** @typedef {import('./read-api.js').Export} Export */

/** The component whose props show the defaults of each set of options. */
const DEFAULTS_FROM = {
  PatternOptions: 'TriangleBackground',
  BuiltInOptions: 'TriangleBackground',
  PlayerOptions: 'TriangleBackground',
  LowPolyOptions: 'TriangleBackground',
  TriangleBackgroundProps: 'TriangleBackground',
  MosaicOptions: 'TriangleMosaic',
  TessellationOptions: 'TessellatedGrid',
  FloatingOptions: 'FloatingTriangles',
  TerrainOptions: 'TriangleTerrain',
  NetworkOptions: 'TriangleNetwork',
  ImageOptions: 'TriangleImage',
  ShapeOptions: 'TriangleShape',
  ExpandingCardProps: 'ExpandingCard',
};

const INTRO =
  'Generated from the source by `npm run docs`. Lengths are CSS pixels, times are seconds and angles are degrees. ' +
  'A `Length` is pixels or a percentage such as `"50%"`. An option that is `undefined` takes its default. ' +
  'The fields of `DriftOptions`, `ColorFuzz` and the like are listed under the option that takes them.';

const COMPONENTS =
  "Each component's props are exported as its name followed by `Props`. " +
  "One that takes a pattern's options also takes the props of [`Triangles`](#triangles), except `pattern`. " +
  'Other props of a `div` pass through.';

/** Types whose fields are listed under the option that takes them. */
const NESTED =
  /^((Drift|Shimmer|Light|Pointer|Halftone|Dissolve|Reveal|Contrast|Coloring|Avoid|Sheen|Assemble|Brand)Options|ColorFuzz)$/;

/** Sets of options that others extend or borrow from. A field is described in the first of them that has it. */
const SHARED = [
  ...'Pattern BuiltIn Player LowPoly Mosaic Tessellation Floating Terrain Network Image'
    .split(' ')
    .map((name) => `${name}Options`),
  'TrianglesProps',
];

/** Types whose declarations tell a user less than the page's own words do. */
const EXPLAINED = /^(ChromaColor|ChromaScale|Context2D|NoFuzz)$/;

/** @param {string} text */
const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** @param {string[]} names */
const codeList = (names) => names.map(code).join(', ');

/** @param {Member} member */
const identify = ({ path, owner }) => `${owner}.${path}`;

/** @param {Member} member */
const isField = ({ path }) => path.includes('.');

/**
 * The exports as the page shows them: with a section for the options that all of the kit's own patterns have, as
 * their type is not exported, and without the fields of types that are declared at its end.
 * @param {Export[]} api
 */
function asShown(api) {
  return api
    .filter(({ name }) => !NESTED.test(name))
    .map((item) => ({
      ...item,
      members: item.members.filter((member) => !isField(member) || NESTED.test(member.owner)),
    }))
    .flatMap((item) => {
      if (item.name !== 'NetworkOptions') return item;
      const members = item.members.filter(({ owner }) => owner !== item.name);
      const doc = "What all of the kit's own patterns take. This type is not exported.";
      return [item, { ...item, name: 'BuiltInOptions', doc, members }];
    });
}

/** The text of docs/api.md. */
export async function apiPage() {
  const source = readSource();
  const api = asShown(source.api);
  const shared = SHARED.flatMap((name) => api.find((item) => item.name === name) ?? []);
  /** @type {{ module: typeof import('../stories/support/defaults.js') }} */
  const { module: defaults } = await runnerImport(join(root, 'stories/support/defaults.ts'), {
    resolve: { alias: sourceAliases },
  });

  /**
   * The function or component in whose section a type of options or props is listed.
   * @param {Export} type
   */
  const ownerOf = ({ name, members }) =>
    members.length > 0 && /(Options|Props)$/.test(name)
      ? api.find(({ isValue, signature }) => isValue && new RegExp(`\\b${name}\\b`).test(signature))
      : undefined;

  /** @param {Export} item */
  const link = (item) => `[${code(item.name)}](#${(ownerOf(item) ?? item).name.toLowerCase()})`;

  /**
   * @param {Export} type
   * @param {Member} member
   */
  function defaultOf({ name }, { path, required }) {
    const component = DEFAULTS_FROM[/** @type {keyof typeof DEFAULTS_FROM} */ (name)];
    if (!component) return '';
    return defaults.stateDefaults(component, path, code) || (required ? 'required' : '');
  }

  /** @param {Member} member */
  const homeOf = (member) =>
    shared.find(({ members }) => members.some((other) => identify(other) === identify(member)));

  /**
   * What a type takes from others: all of the largest set of options that it extends, and some of any other.
   * @param {Export} type
   */
  function inheritance(type) {
    const paths = new Set(type.members.map(({ path }) => path));
    const borrowed = type.members.filter((member) => (homeOf(member) ?? type) !== type);
    const homes = shared.filter((other) => borrowed.some((member) => homeOf(member) === other));
    // A component's section need not repeat what `COMPONENTS` says.
    const isComponent = homes.some(({ name }) => name === 'TrianglesProps');
    const whole = shared
      .filter((other) => other !== type && other.members.every(({ path }) => paths.has(path)))
      .filter((other) => homes.includes(other) && !(isComponent && other.name === 'PlayerOptions'))
      .at(-1);
    const rest = borrowed.filter(
      (member) => !isComponent && !whole?.members.some(({ path }) => path === member.path),
    );

    const sentences = whole ? [`Takes all of ${link(whole)}.`] : [];
    for (const home of homes) {
      const members = rest.filter((member) => homeOf(member) === home);
      const names = members.filter((member) => !isField(member)).map(({ path }) => path);
      const changed = members
        .filter((member) => defaultOf(type, member) && defaultOf(type, member) !== defaultOf(home, member))
        .map((member) => `${code(member.path)} is ${defaultOf(type, member)}`);
      if (names.length > 0) sentences.push(`Takes ${codeList(names)} as in ${link(home)}.`);
      if (changed.length > 0) sentences.push(`By default here, ${changed.join(', ')}.`);
    }
    return { borrowed, text: sentences.join(' ') };
  }

  /** @param {Export} type */
  function describeMembers(type) {
    const { borrowed, text } = inheritance(type);
    const own = type.members.filter((member) => !borrowed.includes(member));
    const hasDefaults = own.some((member) => defaultOf(type, member));
    const rows = own.map((member) => [
      code(member.path),
      code(member.type.replace('NoFuzz', 'false')),
      ...(hasDefaults ? [defaultOf(type, member)] : []),
      member.doc,
    ]);
    const head = ['name', 'type', ...(hasDefaults ? ['default'] : []), 'meaning'];
    return [text, own.length > 0 && markdownTable([head, ...rows])];
  }

  /** @type {Set<string>} */
  const said = new Set();

  /**
   * A description's first sentence, and those after it that the page does not have yet. A component repeats its pattern's.
   * @param {string} doc
   */
  function unsaid(doc) {
    const sentences = doc.split(/(?<=\.) /).filter((sentence, index) => index === 0 || !said.has(sentence));
    for (const sentence of sentences) said.add(sentence);
    return sentences.join(' ');
  }

  /** @param {Export} item */
  const section = (item) => [
    `### ${item.name}`,
    item.signature && !item.signature.startsWith('<') && code(item.signature),
    unsaid(item.doc),
    ...[item, ...api.filter((type) => type.entry === item.entry && ownerOf(type) === item)].flatMap(
      describeMembers,
    ),
  ];

  /**
   * Presets as a list for each type of options.
   * @param {Export[]} presets
   */
  const presetLists = (presets) =>
    shared.flatMap((type) => {
      const lines = presets
        .filter(({ signature }) => signature.endsWith(`: ${type.name}`))
        .map(({ name, doc }) => `- ${code(name)}: ${doc}`);
      return lines.length > 0 ? [`${link(type)}:`, lines.join('\n')] : [];
    });

  /** @param {string} entry */
  function chapter(entry) {
    const items = api
      .filter((item) => item.entry === entry && !ownerOf(item))
      .sort((a, b) => +b.isValue - +a.isValue || a.name.localeCompare(b.name, 'en'));
    if (entry.endsWith('/lazy'))
      return [
        `${items.map(link).join(', ')}, with the same props, [loaded later](reference.md#the-lazy-entry).`,
      ];
    const presets = items.filter(({ signature }) => /^\w+: \w+Options$/.test(signature));
    const others = items.filter((item) => !presets.includes(item));
    return [
      others.length > 2 && others.map(link).join(', '),
      entry.endsWith('/react') && COMPONENTS,
      ...presetLists(presets),
      ...others.flatMap(section),
    ];
  }

  /** @param {import('./read-api.js').Declaration} type */
  function declare({ name, text }) {
    const home = shared.find(({ members }) => members.some(({ owner }) => owner === name));
    if (!home) return text;
    const paths = home.members.filter(({ owner }) => owner === name).map(({ path }) => `'${path}'`);
    return `type ${name} = Pick<${home.name}, ${paths.join(' | ')}>;`;
  }

  const declarations = source.unexported
    .filter(({ name }) => !NESTED.test(name) && !EXPLAINED.test(name) && !SHARED.includes(name))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(declare);

  const page = [
    '# API reference',
    INTRO,
    ...[...new Set(api.map(({ entry }) => entry))].flatMap((entry) => [
      `## ${code(entry.replace(/^@triangle-kit(\/react)?/, 'triangle-kit'))}`,
      ...chapter(entry),
    ]),
    '## Types that are not exported',
    ['```typescript', declarations.join('\n\n'), '```'].join('\n'),
  ];
  return `${page.filter(Boolean).join('\n\n')}\n`;
}
