import { presets, type Preset } from 'triangle-kit/core/presets';
import { attribute, child, defaultExport, element, fragment, indent, literal } from '../support/to-jsx.js';
import { valueAt, type Values } from '../support/values.js';
import { fewestProps } from './fewest-props.js';
import { inkOf, offPage, ownTheme } from './fit.js';
import type { State } from './link.js';
import { toLogoCode } from './logo-code.js';
import { motionEndOf, pauseButton, STOP_AFTER } from './motion-end.js';
import {
  CARDS,
  cardSeed,
  headlineOf,
  onPage,
  PATTERNS,
  resolved,
  SOCIAL,
  withOptions,
  type Recipe,
  type View,
} from './design.js';

const WIDTH = 100;
const LINE_HEIGHT = 1.1;
const SOCIAL_PADDING = 80;
const GRID = { display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(16rem, 1fr))', gap: 16 };

interface Box {
  name: string;
  heading: string;
  fontSize: string | number;
  style: Values;
}

/** The pages whose picture is a box around a heading. On the others it lies behind the whole page. */
const BOXES: Record<string, Box | undefined> = {
  article: {
    name: 'Cover',
    heading: 'h1',
    fontSize: 'clamp(2rem, 5vw, 3rem)',
    style: { padding: '8rem 2rem 3rem' },
  },
  cards: {
    name: 'Cards',
    heading: 'h3',
    fontSize: '1.5rem',
    style: { padding: '8rem 1.5rem 1.5rem', borderRadius: 16 },
  },
  social: {
    name: 'SocialImage',
    heading: 'h1',
    fontSize: 96,
    style: { ...SOCIAL, boxSizing: 'border-box', padding: SOCIAL_PADDING, alignContent: 'end' },
  },
};

/** `animate` stands for `drift` and `shimmer`, unless a preset sets those. It would also set a flow moving. */
function withAnimate(design: Recipe, props: Values, base: Values): Values {
  const { drift, shimmer, ...others } = props;
  const isSame =
    design.pattern === 'lowPoly' &&
    drift === true &&
    shimmer === true &&
    !('drift' in base || 'shimmer' in base) &&
    valueAt(resolved(design), 'coloring.mode') !== 'flow';
  return isSame ? { animate: true, ...others } : props;
}

/** The largest font size at which a headline fits the social image in any common font. */
function socialFontSize(text: string, largest: number): number {
  const ems = [...text].reduce(
    (sum, character) => sum + (/[^ -~]|[A-Zmw@%]/.test(character) ? 1.1 : 0.65),
    0,
  );
  const area = (SOCIAL.width - 2 * SOCIAL_PADDING) * (SOCIAL.height - 2 * SOCIAL_PADDING);
  // Line breaks between words can leave about a third of that area empty.
  return Math.min(largest, Math.floor(Math.sqrt(area / (LINE_HEIGHT * ems * 1.6))));
}

/** It has a style of its own, because a reset such as Tailwind's makes a heading plain text. */
function headingIn(box: Box, view: View): string {
  const text = headlineOf(view);
  const fontSize = view.page === 'social' ? socialFontSize(text, Number(box.fontSize)) : box.fontSize;
  const style = { margin: 0, fontSize, fontWeight: 700, lineHeight: LINE_HEIGHT, overflowWrap: 'anywhere' };
  return element(
    box.heading,
    [attribute('style', style)],
    [view.page === 'cards' ? '{title}' : child(text)],
    WIDTH,
  );
}

/** The data of the preview's cards, and a grid that repeats `card` for each. */
function cardGrid({ design, view }: State, card: string): { data: string; jsx: string } {
  const cards = CARDS.map(([, title], index) => ({
    seed: cardSeed(design, index),
    ...(view.sampleText && { title: title || headlineOf(view) }),
  }));
  const each = `{CARDS.map(({ seed${view.sampleText ? ', title' : ''} }) => (\n${indent(card)}\n))}`;
  const list = indent(cards.map((item) => `${literal(item)},`).join('\n'));
  return {
    data: `// Each seed gives a different picture. Any text or number works, such as an ID.\nconst CARDS = [\n${list}\n];\n`,
    jsx: element('div', [attribute('style', GRID)], [each], WIDTH),
  };
}

function toModule(state: State, preset?: Preset): string {
  const { design, view } = state;
  const { component } = PATTERNS[design.pattern];
  const box = view.page && BOXES[view.page];
  const isGrid = view.page === 'cards';
  const base = { ...preset?.options };
  const props = withAnimate(design, fewestProps(design, base), base);
  // A design that follows the theme leaves the text's color to the page.
  const color = design.options.scheme === 'auto' ? undefined : inkOf(design);
  if (view.motionEnd === 'stop') props.stopAfter = STOP_AFTER;
  if (isGrid) delete props.seed;
  if (box) props.style = { ...box.style, ...(color && { color }) };
  // Only `TriangleBackground` fills the window by default.
  else if (design.pattern !== 'lowPoly') props.position = 'fixed';

  const attributes = [
    ...(isGrid ? ['key={seed}'] : []),
    ...(preset ? [`{...${preset.name}}`] : []),
    ...(isGrid ? ['seed={seed}'] : []),
    ...Object.entries(props).map(([name, value]) => attribute(name, value)),
  ];
  // With no child at all, `TriangleBackground` would fill the window.
  const children = box ? [view.sampleText ? headingIn(box, view) : '{null}'] : [];
  const hasButton = view.motionEnd === 'button';
  const isButtonInside = hasButton && box && !isGrid;
  if (isButtonInside) children.push(pauseButton('absolute'));

  const picture = element(component, attributes, children, WIDTH);
  const { data, jsx } = isGrid ? cardGrid(state, picture) : { data: '', jsx: picture };
  const button = pauseButton('fixed', isGrid ? undefined : color);
  return [
    `import { ${[component, ...(hasButton ? ['MotionToggle'] : [])].sort().join(', ')} } from 'triangle-kit/lazy';`,
    ...(preset ? [`import { ${preset.name} } from 'triangle-kit/core/presets';`] : []),
    '',
    ...(data ? [data] : []),
    defaultExport(box?.name ?? 'Background', hasButton && !isButtonInside ? fragment(jsx, button) : jsx),
    '',
  ].join('\n');
}

/** The shortest module that gives the picture on screen: with its preset spread into it, or with none. */
export function toCode(state: State, logoFileName?: string): string {
  if (state.view.page === 'logo') return toLogoCode(state, logoFileName);
  const view = { ...state.view, motionEnd: motionEndOf(state) };
  // A stored link can have both `contrast` and `scheme="auto"`, which would draw nothing in the other theme.
  const given = state.design.options.contrast ? offPage(state.design) : state.design;
  const { scheme, seed } = given.options;
  const isOwn = (scheme === 'light' || scheme === 'dark') && scheme === ownTheme(given);
  const design = onPage(isOwn ? withOptions(given, { scheme: undefined }) : given, view.page);
  const related = presets.filter(
    ({ name, pattern, options }) =>
      pattern === design.pattern && (name === design.preset || options.seed === seed),
  );
  return [undefined, ...related]
    .map((preset) => toModule({ design, view }, preset))
    .reduce((shortest, code) => (code.length < shortest.length ? code : shortest));
}
