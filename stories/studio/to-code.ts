import { presets } from '@triangle-kit/core/presets';
import { toJsx } from '../support/to-jsx.js';
import { valueAt, type Values } from '../support/values.js';
import { fewestProps } from './fewest-props.js';
import { PATTERNS, resolved, type Recipe } from './look.js';

/** The import names that each way of installing gives. */
export const INSTALLS = {
  git: { react: 'triangle-kit', presets: 'triangle-kit/core/presets' },
  tarballs: { react: '@triangle-kit/react', presets: '@triangle-kit/core/presets' },
};

export type Install = keyof typeof INSTALLS;

/** `animate` stands for `drift` and `shimmer`, unless a preset sets those. It would also set a flow moving. */
function withAnimate(look: Recipe, props: Values, base: Values): Values {
  const { drift, shimmer, ...others } = props;
  const isSame =
    drift === true &&
    shimmer === true &&
    !('drift' in base || 'shimmer' in base) &&
    valueAt(resolved(look), 'coloring.mode') !== 'flow';
  return isSame ? { animate: true, ...others } : props;
}

function toModule(look: Recipe, install: Install, preset?: { name: string; options: object }): string {
  const { component } = PATTERNS[look.pattern];
  const base = { ...preset?.options };
  const props = fewestProps(look, base);
  // Only `TriangleBackground` fills the window unasked.
  const all = look.pattern === 'lowPoly' ? withAnimate(look, props, base) : { ...props, position: 'fixed' };
  const jsx = toJsx(component, all, preset?.name);
  return [
    `import { ${component} } from '${INSTALLS[install].react}';`,
    ...(preset ? [`import { ${preset.name} } from '${INSTALLS[install].presets}';`] : []),
    '',
    'export default function Background() {',
    jsx.includes('\n') ? `  return (\n${jsx.replace(/^/gm, '    ')}\n  );` : `  return ${jsx};`,
    '}',
    '',
  ].join('\n');
}

/** The shortest module that puts a look behind a page: with any preset spread into it, or with none. */
export const toCode = (look: Recipe, install: Install = 'git'): string =>
  [undefined, ...presets.filter(({ pattern }) => pattern === look.pattern)]
    .map((preset) => toModule(look, install, preset))
    .reduce((shortest, code) => (code.length < shortest.length ? code : shortest));
