import { act } from '@testing-library/react';
import { lowPoly, toCssGradient } from '@triangle-kit/core';
import { aurora, shatter } from '@triangle-kit/core/presets';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { placeholderIn, hydrate } from '../../../../test/hydrate.js';
import { addElement, meanDifference, pixelAt, screenshot } from '../../../../test/page.js';
import { TriangleBackground } from '../index.js';
import { TriangleSvg } from '../server.js';

const Hero = (props) => (
  <TriangleBackground width={200} height={100} palette={['blue']} colorFuzz={false} {...props} />
);

const serve = (element) => Object.assign(addElement(), { innerHTML: renderToString(element) });

/** Stops each animation at its start, and lists them. */
function holdAnimations() {
  const animations = [];
  const { animate } = Element.prototype;
  vi.spyOn(Element.prototype, 'animate').mockImplementation(function (...values) {
    animations.push(animate.apply(this, values));
    animations.at(-1).pause();
    return animations.at(-1);
  });
  return animations;
}

test.each([{}, { opacity: 0.5 }, { opacity: 0.5, background: '#ff000080' }])(
  'a picture with %j fades in with no dip and no doubling',
  async (props) => {
    const container = serve(<Hero {...props} />);
    const middle = async () => pixelAt(await screenshot(container), 100, 50);
    const served = await middle();
    const animations = holdAnimations();
    await hydrate(container, <Hero {...props} />);
    await expect.poll(() => animations.length).toBe(2);
    for (const time of [0, 120]) {
      for (const animation of animations) animation.currentTime = time;
      const shown = await middle();
      expect(Math.max(...shown.map((value, i) => Math.abs(value - served[i])))).toBeLessThan(4);
    }
    expect(+getComputedStyle(placeholderIn(container)).opacity).toBeCloseTo(0.5, 1);
    await act(async () => animations.forEach((animation) => animation.finish()));
    await expect.poll(() => placeholderIn(container)).toBeNull();
  },
);

test('under reduced motion the picture takes over at once', async () => {
  await commands.emulate({ reducedMotion: 'reduce' });
  const animations = holdAnimations();
  const container = serve(<Hero />);
  await hydrate(container, <Hero />);
  await expect.poll(() => placeholderIn(container)).toBeNull();
  expect(animations).toEqual([]);
});

test('hydration draws nothing itself, unless there is a playerRef', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const drawn = [];
  for (const playerRef of [undefined, createRef()]) {
    const container = serve(<Hero />);
    await hydrate(container, <Hero playerRef={playerRef} />);
    drawn.push(!!container.querySelector('canvas'));
  }
  vi.useRealTimers();
  expect(drawn).toEqual([false, true]);
});

/** The mean of each 8 by 8 pixels, in which facets do not count. */
function fromAfar({ data, width, height }) {
  const means = new Float32Array((width / 8) * (height / 8) * 4);
  data.forEach((value, i) => {
    const [x, y] = [(i >> 2) % width, Math.floor(i / 4 / width)];
    means[((y >> 3) * (width / 8) + (x >> 3)) * 4 + (i & 3)] += value / 64;
  });
  return { data: means, width: width / 8, height: height / 8 };
}

const CLEAR_TO_TEAL = { coloring: 'flow', palette: ['#0d948800', '#0d9488'], seed: 4 };

test.each([
  ['a translucent flow', { coloring: 'flow', opacity: 0.5 }, 0.8],
  ['a flow with a translucent palette', CLEAR_TO_TEAL, 0.6],
  ['the same for both themes', { ...CLEAR_TO_TEAL, scheme: 'auto' }, 0.6],
  ['a flow that dissolves', { coloring: 'flow', dissolve: true }, 0.8],
  ['the same on a background', aurora, 0.8],
  ['a reveal', shatter, 0.8],
])('the placeholder of %s is closer to the picture than its plain gradient', async (_, look, share) => {
  const size = { width: 1280, height: 720 };
  // The page's text is dark.
  const pattern = lowPoly({ ...look, scheme: look.scheme && 'light' });
  async function seen(element) {
    const container = serve(element);
    container.style.cssText = 'width:1280px;height:720px;transform-origin:0 0;scale:0.1';
    const pixels = await screenshot(container);
    container.remove();
    return fromAfar(pixels);
  }
  const picture = await seen(<TriangleSvg pattern={pattern} {...size} />);
  const plain = await seen(<div style={{ ...size, backgroundImage: toCssGradient(pattern) }} />);
  const placeholder = await seen(<TriangleBackground {...look} {...size} />);
  expect(meanDifference(placeholder, picture)).toBeLessThan(meanDifference(plain, picture) * share);
});
