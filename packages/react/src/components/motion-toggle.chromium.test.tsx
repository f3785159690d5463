import { act, render } from '@testing-library/react';
import { lowPoly } from '@triangle-kit/core';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { steppedClock } from '../../../../test/clock.js';
import { hydrate } from '../../../../test/hydrate.js';
import { addElement, chunksLoaded, observed, screenshot, shareOf, show } from '../../../../test/page.js';
import { restorePause } from '../../../core/src/page/paused.js';
import { MotionToggle, TriangleBackground, useCanvas } from '../index.js';

const PAUSED = 'data-triangles-paused';
const KEY = 'triangle-kit:paused';
const root = document.documentElement;

// Test files share the browser's storage, and a real choice there would pause their pictures too.
function fakeStorage(entries = {}) {
  const storage = {
    getItem: (key) => entries[key] ?? null,
    setItem: (key, value) => (entries[key] = value),
    removeItem: (key) => delete entries[key],
  };
  vi.spyOn(window, 'localStorage', 'get').mockReturnValue(storage);
  return entries;
}

afterEach(() => {
  fakeStorage();
  restorePause(document);
  root.removeAttribute(PAUSED);
});

const Canvas = ({ draw }) => <canvas ref={useCanvas(draw)} />;
const Moving = (props) => <TriangleBackground animate height={60} renderer="canvas" {...props} />;

test('one button stops components, `mount` and `useCanvas` where they are, by keyboard, and starts them again', async () => {
  const stored = fakeStorage();
  const clock = steppedClock();
  const [playerRef, draw] = [createRef(), vi.fn()];
  const view = render(
    <>
      <MotionToggle />
      <Moving playerRef={playerRef} reducedMotion="ignore" />
      <Canvas draw={draw} />
    </>,
  );
  const { player } = await show(lowPoly({ drift: true }));
  const snapshot = () => [
    playerRef.current.frame.points.join(),
    player.frame.points.join(),
    draw.mock.lastCall[1].time,
  ];
  const button = view.getByRole('button', { name: 'Pause motion', pressed: false });
  clock.run(0.5);

  button.focus();
  await userEvent.keyboard(' ');
  await view.findByRole('button', { name: 'Pause motion', pressed: true });
  const before = snapshot();
  expect([clock.pending, before[2], stored]).toEqual([0, expect.closeTo(0.5, 1), { [KEY]: 'true' }]);

  await userEvent.keyboard('{Enter}');
  await view.findByRole('button', { pressed: false });
  clock.run(0.5);
  expect([snapshot().filter((value, i) => value === before[i]), stored]).toEqual([[], {}]);
});

test.each([
  ['', 0],
  ['false', 1],
])('the attribute with the value "%s" on any ancestor leaves %d frames requested', async (value, pending) => {
  const clock = steppedClock();
  const section = addElement();
  const host = addElement('height:50px', addElement('', section).attachShadow({ mode: 'open' }));
  await show(lowPoly({ drift: true }), {}, host);
  section.setAttribute(PAUSED, value);
  await observed();
  expect(clock.pending).toBe(pending);
  section.removeAttribute(PAUSED);
  await observed();
  expect(clock.pending).toBe(1);
});

test('a stored pause holds a picture from its first frame, before any button has hydrated', async () => {
  fakeStorage({ [KEY]: 'true' });
  const [clock, error] = [steppedClock(), vi.spyOn(console, 'error')];
  const serve = (element) => Object.assign(addElement(), { innerHTML: renderToString(element) });
  const [picture, button] = [serve(<Moving />), serve(<MotionToggle />)];
  await hydrate(picture, <Moving />);
  await expect.poll(() => picture.firstChild.dataset.trianglesState).toBe('ready');
  await chunksLoaded();
  await hydrate(button, <MotionToggle />);
  expect([clock.requests, button.firstChild.ariaPressed, error.mock.calls]).toEqual([0, 'true', []]);
});

test("another tab's choice arrives, and a new picture leaves the page's own attribute alone", async () => {
  const stored = fakeStorage();
  const view = render(<MotionToggle />);
  stored[KEY] = 'true';
  await act(async () => dispatchEvent(new StorageEvent('storage', { key: KEY })));
  view.getByRole('button', { pressed: true });
  await act(async () => root.removeAttribute(PAUSED));
  await show(lowPoly());
  view.getByRole('button', { pressed: false });
});

test('it works where storage is blocked', async () => {
  vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  const clock = steppedClock();
  const view = render(<MotionToggle />);
  await act(async () => view.getByRole('button').click());
  await show(lowPoly({ drift: true }));
  expect([view.getByRole('button').ariaPressed, clock.requests]).toEqual(['true', 0]);
});

test("it takes the page's color and a button's props, and a class replaces its styles", async () => {
  fakeStorage();
  const container = addElement('color:rgb(1, 2, 3)');
  const view = render(<MotionToggle label="Anhalten" onClick={(event) => event.preventDefault()} />, {
    container,
  });
  const button = view.getByRole('button', { name: 'Anhalten' });
  await act(async () => button.click());
  expect([getComputedStyle(button.querySelector('path')).fill, button.ariaPressed]).toEqual([
    'rgb(1, 2, 3)',
    'false',
  ]);

  view.rerender(<MotionToggle className="own">{(paused) => `Paused: ${paused}`}</MotionToggle>);
  expect(view.getByRole('button', { name: 'Paused: false' }).style.length).toBe(0);
});

test('its icon shows under forced colors, whatever color the page gives it', async () => {
  onTestFinished(() => commands.emulate({ forcedColors: 'none' }));
  await commands.emulate({ forcedColors: 'active' });
  const view = render(<MotionToggle style={{ color: '#fff' }} />);
  const pixels = await screenshot(view.getByRole('button'));
  expect(shareOf(pixels, (red) => red < 100)).toBeGreaterThan(0.03);
  expect(shareOf(pixels, (red) => red > 200)).toBeGreaterThan(0.5);
});
