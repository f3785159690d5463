import { render } from '@testing-library/react';
import { lowPoly, mount } from '@triangle-kit/core';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { steppedClock } from '../../../../test/clock.js';
import { hydrate } from '../../../../test/hydrate.js';
import { addElement, observed } from '../../../../test/page.js';
import { TriangleBackground, TriangleImage } from '../index.js';

const stateOf = (container) => container.firstChild.dataset.trianglesState;

test("a server's picture is 'loading' until its fade has ended, and `onReady` is then called once", async () => {
  const onReady = vi.fn();
  const element = <TriangleBackground height={80} onReady={onReady} />;
  const container = Object.assign(addElement(), { innerHTML: renderToString(element) });
  expect(stateOf(container)).toBe('loading');
  const fades = [];
  const { animate } = Element.prototype;
  vi.spyOn(Element.prototype, 'animate').mockImplementation(function (...values) {
    fades.push(animate.apply(this, values));
    fades.at(-1).pause();
    return fades.at(-1);
  });
  await hydrate(container, element);
  await expect.poll(() => fades.length).toBe(2);
  await observed();
  expect([stateOf(container), onReady.mock.calls]).toEqual(['loading', []]);
  for (const fade of fades) fade.finish();
  await expect.poll(() => [stateOf(container), onReady.mock.calls]).toEqual(['ready', [[]]]);
});

test("a bad prop gives 'error' until it is mended, and `onReady` is not called again", async () => {
  const onReady = vi.fn();
  const page = (props) => (
    <TriangleBackground height={80} onReady={() => onReady()} onError={() => {}} {...props} />
  );
  const { container, rerender } = render(page(), { wrapper: StrictMode });
  const states = [stateOf(container)];
  for (const props of [{ cellSize: -1 }, {}, { fps: -1 }, {}, { cellSize: 0.1, bleedX: 9000 }, { seed: 2 }]) {
    await observed();
    rerender(page(props));
    states.push(stateOf(container));
  }
  await observed();
  expect(states).toEqual(['ready', 'error', 'ready', 'error', 'ready', 'error', 'ready']);
  expect(onReady).toHaveBeenCalledOnce();
});

test("an image is 'loading' again while another `src` loads", async () => {
  const image = (text) => (
    <TriangleImage alt="" count={20} onError={() => {}} src={new Blob([text], { type: 'image/svg+xml' })} />
  );
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="6"/></svg>';
  const { container, rerender } = render(image(svg));
  for (const [text, end] of [
    [svg, 'ready'],
    [svg, 'ready'],
    ['no image', 'error'],
  ]) {
    rerender(image(text));
    expect(stateOf(container)).toBe('loading');
    await expect.poll(() => stateOf(container)).toBe(end);
  }
});

test('`mount` calls `onReady` after it has returned, and `play` starts a picture that `stopAfter` has stopped', async () => {
  const clock = steppedClock();
  const { promise, resolve } = Promise.withResolvers();
  const options = { stopAfter: 0.5, onReady: () => resolve(player.frame) };
  const player = mount(addElement('height:50px'), lowPoly({ drift: true }), options);
  onTestFinished(player.destroy);
  expect(await promise).not.toBeNull();
  clock.run(0.6);
  expect(clock.pending).toBe(0);
  player.play();
  expect(clock.pending).toBe(1);
});
