import { composeStories, composeStory } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import * as core from 'triangle-kit/core';
import * as presets from 'triangle-kit/core/presets';
import * as kit from 'triangle-kit';
import * as lazy from 'triangle-kit/lazy';
import * as server from 'triangle-kit/server';
import axe from 'axe-core';
import chroma from 'chroma-js';
import * as react from 'react';
import * as reactDom from 'react-dom';
import * as jsx from 'react/jsx-runtime';
import { beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { commands, page } from 'vitest/browser';
import { chunksLoaded } from '../../test/page.js';

/** What a user has after the README's install. */
const INSTALLED = {
  'triangle-kit': kit,
  'triangle-kit/lazy': lazy,
  'triangle-kit/server': server,
  'triangle-kit/core': core,
  'triangle-kit/core/presets': presets,
  'chroma-js': chroma,
  react,
  'react-dom': reactDom,
  'react/jsx-runtime': jsx,
};

const FILES = import.meta.glob(['../**/*.stories.tsx', '!../studio/**'], { eager: true });

const codeOf = ({ parameters, args }) => parameters.docs.source.transform('', { args });

async function compile(code) {
  const exports = {};
  const load = (name) => INSTALLED[name] ?? expect.unreachable(`${name} is not installed`);
  new Function('require', 'exports', await commands.toCommonJs(code))(load, exports);
  return exports.default;
}

const isInView = (element) => element.getBoundingClientRect().top < innerHeight;

/** The markup, and the pixels of each picture that is in view. Those further down are drawn when there is time. */
function contentsOf(root) {
  const pictures = [...root.querySelectorAll('[data-triangle-layer], canvas')]
    .filter(isInView)
    .map((element) => {
      if (element.matches('canvas')) return element.toDataURL();
      // A layer with neither has not been drawn yet.
      return element.querySelector('canvas, svg:has(path, polygon)').innerHTML;
    });
  const copy = root.cloneNode(true);
  for (const layer of copy.querySelectorAll('[data-triangle-layer]')) layer.replaceChildren();
  // Each has ids of its own, and of two open cards only the upper is marked for printing.
  return { markup: copy.innerHTML.replace(/_r_\w+_| data-triangle-printed=""/g, ''), pictures };
}

/** Most stories differ only in their pictures, which axe cannot see. */
const audited = new Set();

async function audit(root, markup) {
  const outline = markup.replace(/ (style|d|fill|stroke|points)="[^"]*"/g, '');
  if (audited.has(outline)) return;
  audited.add(outline);
  const { violations } = await axe.run(root, {
    resultTypes: ['violations'],
    rules: { region: { enabled: false } },
  });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** The story and its copy lie on top of each other. Each has an opaque page, so that `avoid` does not see the other. */
const OWN_PAGE = { position: 'absolute', inset: 0, isolation: 'isolate', background: '#fff' };

async function expectCodeToDraw(Story) {
  const code = codeOf(Story);
  const Copy = await compile(code);
  const { container, rerender } = render(
    <>
      <div style={OWN_PAGE}>
        <Story />
      </div>
      <div style={OWN_PAGE}>
        <Copy />
      </div>
    </>,
  );
  const [story, copy] = [container.querySelector('.example'), container.lastChild];
  const { markup } = await vi.waitFor(
    () => {
      const contents = contentsOf(story);
      expect(contentsOf(copy), code).toEqual(contents);
      return contents;
    },
    { timeout: 20_000, interval: 10 },
  );
  expect(markup).toMatch(/<(div|svg)/);
  rerender(
    <>
      <div style={OWN_PAGE}>
        <Story />
      </div>
    </>,
  );
  await audit(container, markup);
}

beforeAll(async () => {
  await page.viewport(320, 180);
  await chunksLoaded();
});

beforeEach(async () => {
  await commands.emulate({ reducedMotion: 'reduce' });
  // Frames come, but no time passes, so what ignores reduced motion holds still too.
  const requestFrame = requestAnimationFrame.bind(window);
  vi.stubGlobal('requestAnimationFrame', (callback) => requestFrame(() => callback(0)));
});

describe.each(Object.values(FILES).map((file) => [file.default.title, file]))('%s', (_, file) => {
  test.each(Object.entries(composeStories(file, { parameters: { withoutPage: true } })))(
    'the code of %s draws what the story does',
    (_, Story) => expectCodeToDraw(Story),
  );
});

test.each([
  ['presets', 'Hero', { name: 'carbon', brand: '#e11d48', seed: '"a" {b} <c>&amp;' }],
  ['presets', 'Hero', { name: 'sahara' }],
  [
    'components/triangle-background',
    'BehindItsChildren',
    { animate: true, drift: false, light: true, light_x: 80 },
  ],
  [
    'components/expanding-card',
    'Circle',
    { title: '<b>"{x}"</b>', styles: { card: { '--my-color': 'red' } } },
  ],
])('the code of %s, %s, follows the controls: %j', (name, story, args) => {
  const file = FILES[`../${name}.stories.tsx`];
  return expectCodeToDraw(
    composeStory({ ...file[story], args: { ...file[story].args, ...args } }, file.default),
  );
});
