import * as kit from 'triangle-kit';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { membersOf } from './args.js';
import { leavesOf } from './values.js';

const COMPONENTS = [...Object.keys(kit), 'TriangleSvg'].filter((name) => /^[A-Z]/.test(name));

const stories = Object.values(import.meta.glob('../**/*.stories.tsx', { eager: true })).flatMap((file) =>
  Object.values(file),
);

/** The props in a story's source. Callbacks and refs need a component around them, and so cannot be args. */
function examplesIn(code = '') {
  const found = [];
  const visit = (node) => {
    if (ts.isJsxOpeningLikeElement(node) && COMPONENTS.includes(node.tagName.getText())) {
      const names = node.attributes.properties.flatMap(({ name }) => name?.getText() ?? []);
      if (ts.isJsxOpeningElement(node)) names.push('children');
      found.push({
        component: node.tagName.getText(),
        props: Object.fromEntries(names.map((name) => [name, true])),
      });
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('story.tsx', code, ts.ScriptTarget.Latest, true));
  return found;
}

const examples = stories.flatMap(({ parameters }) => [
  ...(parameters?.example ? [parameters.example] : []),
  ...examplesIn(parameters?.docs?.source?.originalSource),
]);

/** A bare name stands for one field of its option. */
const SHORT_FORMS = { coloring: 'coloring.mode' };

/** Whether an example sets an option, or a field of it. */
const sets = ({ props }, option) =>
  leavesOf(props)
    .map(([path, value]) => (typeof value === 'string' && SHORT_FORMS[path]) || path)
    .some((path) => `${path.replace(/\.\d+/g, '')}.`.startsWith(`${option}.`));

test.each(COMPONENTS)('every option of %s is set in a story', (component) => {
  // Components share options, and the story may be on any that has the same one.
  const hasStory = ({ path, owner }) =>
    examples.some(
      (example) =>
        sets(example, path) &&
        membersOf(example.component).some((member) => member.path === path && member.owner === owner),
    );
  // A card's backdrop takes the options of TriangleBackground.
  const options = membersOf(component).filter(({ path }) => !path.startsWith('backdrop.'));
  expect(options.length).toBeGreaterThan(component === 'MotionToggle' ? 1 : 2);
  expect(options.filter((option) => !hasStory(option)).map(({ path }) => path)).toEqual([]);
});

test('code that points at an image of Storybook says to replace it', () => {
  const codes = stories.flatMap(({ parameters }) => parameters?.docs?.source?.originalSource ?? []);
  const uses = codes.flatMap((code) =>
    [...code.matchAll(/["'](\/[^"']*\.svg[^"']*)["']/g)].map(([, url]) => [url, code]),
  );
  expect(uses.length).toBeGreaterThan(20);
  for (const [url, code] of uses) expect(code).toContain(`// ${url} exists only in Storybook.`);
});
