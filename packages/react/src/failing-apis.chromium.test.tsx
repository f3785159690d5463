import { act, render } from '@testing-library/react';
import { lowPoly } from '@triangle-kit/core';
import { Component, createElement } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { breakApi, FAULTS, OPTIONAL_APIS } from '../../../test/browser-apis.js';
import { observed } from '../../../test/page.js';
import * as kit from './index.js';
import * as lazy from './lazy.js';

const canvas = new OffscreenCanvas(8, 8);
canvas.getContext('2d').fillRect(2, 2, 4, 4);
const src = URL.createObjectURL(await canvas.convertToBlob());

const PICTURE = { width: 60, height: 40, fps: 5, pointer: true, transition: 0.1 };

/** The props that a component needs, or that make it call more APIs. Any other is given `PICTURE`. */
const PROPS = {
  ExpandingCard: { image: src, alt: '', title: 'Card', duration: 0.05, backdrop: { cellSize: 400 } },
  MotionToggle: {},
  TessellatedGrid: { ...PICTURE, renderer: 'webgl' },
  TriangleBackground: {
    ...PICTURE,
    animate: true,
    avoid: true,
    scheme: 'auto',
    brand: 'var(--brand)',
    children: 'Text',
  },
  TriangleImage: { ...PICTURE, src, alt: '', count: 20, loading: 'lazy' },
  TriangleMosaic: { ...PICTURE, renderer: 'svg', xResolution: 2, yResolution: 2 },
  Triangles: { width: 60, height: 40, pattern: lowPoly() },
  TriangleShape: { ...PICTURE, src, alt: '', count: 20 },
  TriangleTerrain: { ...PICTURE, cellSize: 400 },
  TriangleText: { children: 'A', count: 20 },
};

const ARGUMENTS = {
  useAnimationFrame: [() => {}],
  useCanvas: [(_, { color, pointer }) => [color('var(--brand)'), pointer]],
  useFixedStep: [{ update() {} }],
  useTriangles: [lowPoly({ palette: ['var(--brand)', 'red'] }), { width: 9, height: 9 }],
};

/** Calls a hook, and gives a ref that it returns to a canvas. */
function Hook({ name }) {
  const [first] = [kit[name](...(ARGUMENTS[name] ?? []))].flat();
  return <canvas ref={typeof first === 'function' ? first : undefined} width={20} height={20} />;
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = () => ({ failed: true });
  componentDidCatch = (error) => this.props.onError(`${this.props.name}: ${error}`);
  render = () => (this.state.failed ? null : <div data-export={this.props.name}>{this.props.children}</div>);
}

/** Every export of both entries, so that a new one is covered with no change here. */
const Page = ({ onError }) => (
  <div style={{ display: 'flex', flexWrap: 'wrap', '--brand': 'teal' }}>
    {[kit, lazy].flatMap((entry) =>
      Object.entries(entry).map(([name, value]) => (
        <Boundary
          key={name + (entry === lazy)}
          name={entry === lazy ? `lazy ${name}` : name}
          onError={onError}
        >
          {name.startsWith('use') ? <Hook name={name} /> : createElement(value, PROPS[name] ?? PICTURE)}
        </Boundary>
      )),
    )}
  </div>
);

const part = (name) => document.querySelector(`[data-part=${name}]`);

const namesIn = (state) =>
  Array.from(
    document.querySelectorAll(`[data-triangles-state=${state}]`),
    (element) => element.closest('[data-export]').dataset.export,
  );

test.each(FAULTS)('if %s %s, every component and hook leaves the page up and free', async (api, fault) => {
  const escaped = [];
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const onUncaught = ({ error, reason }) => escaped.push(`uncaught: ${error ?? reason}`);
  for (const type of ['error', 'unhandledrejection']) {
    addEventListener(type, onUncaught);
    onTestFinished(() => removeEventListener(type, onUncaught));
  }
  const restore = breakApi(api, fault);
  const page = () => <Page onError={(message) => escaped.push(message)} />;
  const view = render(page());
  expect(escaped).toEqual([]);

  // The kit takes a DOM with no `createImageBitmap` for one in a test, and loads nothing there.
  if (api !== 'createImageBitmap' || fault === 'throws')
    await expect.poll(() => namesIn('loading')).toEqual([]);
  if (OPTIONAL_APIS.includes(api)) expect(namesIn('error')).toEqual([]);

  const elementCount = view.container.querySelectorAll('[data-triangle-layer] > *').length;
  view.rerender(page());
  expect(view.container.querySelectorAll('[data-triangle-layer] > *').length).toBeLessThanOrEqual(
    elementCount,
  );
  view.container.firstChild.style.setProperty('--brand', 'navy');
  for (const type of ['resize', 'beforeprint', 'afterprint']) dispatchEvent(new Event(type));
  document.dispatchEvent(new PointerEvent('pointermove', { clientX: 100, clientY: 20 }));
  const toggle = view.container.querySelector('[data-export=MotionToggle] button');
  toggle.click();
  await observed();
  toggle.click();
  onTestFinished(() => {
    localStorage.clear();
    document.documentElement.removeAttribute('data-triangles-paused');
  });

  act(() => part('card').click());
  await expect.poll(() => [part('dialog').open, part('article')?.style.opacity]).toEqual([true, '1']);
  act(() => part('close').click());
  await expect.poll(() => part('article')).toBe(null);
  expect([part('dialog').open, getComputedStyle(document.body).overflowY]).toEqual([false, 'visible']);

  view.unmount();
  await observed();
  restore();
  expect(escaped).toEqual([]);
});
