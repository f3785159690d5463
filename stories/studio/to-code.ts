import { presets, type Preset } from 'triangle-kit/core/presets';
import { attribute, child, defaultExport, element } from '../support/to-jsx.js';
import { valueAt, type Values } from '../support/values.js';
import { fewestProps } from './fewest-props.js';
import { inkOf, ownTheme } from './fit.js';
import type { State } from './link.js';
import { headlineOf, onPage, PATTERNS, resolved, SOCIAL, withOptions, type Recipe } from './design.js';

const WIDTH = 100;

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
    name: 'Card',
    heading: 'h3',
    fontSize: '1.5rem',
    style: { padding: '8rem 1.5rem 1.5rem', borderRadius: 16 },
  },
  social: {
    name: 'SocialImage',
    heading: 'h1',
    fontSize: 96,
    style: { ...SOCIAL, boxSizing: 'border-box', padding: 80, alignContent: 'end' },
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

/** It has a style of its own, because a reset such as Tailwind's makes a heading plain text. */
function headingIn({ heading, fontSize }: Box, text: string): string {
  const style = { margin: 0, fontSize, fontWeight: 700, lineHeight: 1.1 };
  return element(heading, [attribute('style', style)], [child(text)], WIDTH);
}

function toModule({ design, view }: State, preset?: Preset): string {
  const { component } = PATTERNS[design.pattern];
  const box = view.page && BOXES[view.page];
  const base = { ...preset?.options };
  const props = withAnimate(design, fewestProps(design, base), base);
  // A design that follows the theme leaves the text's color to the page.
  if (box)
    props.style = design.options.scheme === 'auto' ? box.style : { ...box.style, color: inkOf(design) };
  // Only `TriangleBackground` fills the window unasked.
  else if (design.pattern !== 'lowPoly') props.position = 'fixed';

  const attributes = Object.entries(props).map(([name, value]) => attribute(name, value));
  if (preset) attributes.unshift(`{...${preset.name}}`);
  // With no child at all, `TriangleBackground` would fill the window.
  const children = box ? [view.sampleText ? headingIn(box, headlineOf(view)) : '{null}'] : [];
  return [
    `import { ${component} } from 'triangle-kit/lazy';`,
    ...(preset ? [`import { ${preset.name} } from 'triangle-kit/core/presets';`] : []),
    '',
    defaultExport(box?.name ?? 'Background', element(component, attributes, children, WIDTH)),
    '',
  ].join('\n');
}

/** The shortest module that gives the picture on screen: with its preset spread into it, or with none. */
export function toCode({ design: given, view }: State): string {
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
