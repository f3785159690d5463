// Designs and views for the tests.
import { presets, type Preset } from 'triangle-kit/core/presets';
import fc from 'fast-check';
import type { Field, Value } from './fields.js';
import { fitted } from './fit.js';
import { groupsOf } from './groups.js';
import { ENTRANCES, FACETS } from './logo.js';
import { designOf, PAGES, presetNamed, withOptions, type Design, type Page } from './design.js';

export const NEBULA = designOf(presetNamed('nebula') as Preset);

/** The value that a control has at a share of its range. */
export function valueOf({ kind, value }: Field, share: number): Value {
  if (kind.type === 'slider')
    return +(kind.min + Math.round((share * (kind.max - kind.min)) / kind.step) * kind.step).toFixed(6);
  if (kind.type === 'choice') return kind.options[Math.round(share * (kind.options.length - 1))];
  return kind.type === 'toggle'
    ? !value
    : `#${Math.round(share * 0xffffff)
        .toString(16)
        .padStart(6, '0')}`;
}

/** All but `contrast`, under which core rightly refuses many other edits. */
export const fieldsOf = (design: Design): Field[] =>
  groupsOf(design).flatMap(({ fields }) => fields.filter(({ label }) => label !== 'Force contrast'));

const share = fc.nat(100).map((percent) => percent / 100);

/** Text that means something in JavaScript, JSX or HTML, or that cannot be seen. */
const awkwardText = fc.string({
  unit: fc.constantFrom(
    ...'"\'`\\{}<>&$ \t\r\n\0\u2028\u202e\ufeffé😀',
    '\ud800',
    '&amp;',
    '</script>',
    '*/',
  ),
  maxLength: 12,
});

/** A preset after some edits, with any text for its seed. */
export const anyDesign = fc
  .tuple(
    fc.constantFrom(...presets),
    fc.array(fc.tuple(fc.nat(), share), { maxLength: 12 }),
    fc.option(awkwardText),
    fc.constantFrom(undefined, ['#0d9488'], ['gold', 'navy'], 'Ocean'),
    fc.constantFrom(undefined, 'light', 'dark'),
  )
  .map(([preset, edits, seed, colors, theme]) => {
    const edited = edits.reduce(
      (design, [index, amount]) => {
        const fields = fieldsOf(design);
        const field = fields[index % fields.length];
        return field.apply(valueOf(field, amount));
      },
      fitted(preset, { colors, theme, options: {} }),
    );
    return seed === null ? edited : withOptions(edited, { seed });
  });

export const anyLogo = fc.record(
  {
    word: awkwardText,
    hasFile: fc.boolean(),
    recolor: fc.boolean(),
    depth: share,
    count: fc.integer(FACETS),
    entrance: fc.constantFrom(...ENTRANCES),
    tilt: fc.boolean(),
    shimmer: fc.boolean(),
  },
  { requiredKeys: [] },
);

/** A view of any page that has a background. */
export const anyView = fc.record({
  page: fc.constantFrom(...(Object.keys(PAGES) as Page[]).filter((page) => page !== 'logo')),
  motionEnd: fc.constantFrom(undefined, 'button', 'stop'),
  headline: fc.option(awkwardText, { nil: undefined }),
  phone: fc.boolean(),
  sampleText: fc.boolean(),
});
