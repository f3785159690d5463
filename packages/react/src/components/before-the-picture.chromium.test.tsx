// What a box shows while its picture is loading, and after that has failed.
import { render } from '@testing-library/react';
import { amethyst } from '@triangle-kit/core/presets';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { holdBack } from '../../../../test/hold-back.js';
import { entered, hydrate } from '../../../../test/hydrate.js';
import { addElement, meanDifference, pixelAt, screenshot } from '../../../../test/page.js';
import { ratioOf } from '../../../../test/text-contrast.js';
import { TriangleBackground } from '../index.js';
import { lazyComponent } from '../lazy/lazy-component.js';
import { LOW_POLY } from './option-names.js';

const NeverLoads = lazyComponent('Lazy', {
  pattern: 'lowPoly',
  load: () => new Promise(() => {}),
  optionNames: LOW_POLY,
});

describe.each([
  ['a light page', [23, 23, 23], '#fff'],
  ['a dark page', [250, 250, 250], '#09090b'],
  ['a light page whose hero has white text', [255, 255, 255], '#fff'],
])("on %s, a dark preset with scheme='auto' leaves the text readable", (_, text, page) => {
  function show(Component, primary) {
    const container = addElement(`color:rgb(${text});background:${page};--primary:${primary}`);
    const onError = vi.fn();
    render(<Component {...amethyst} brand="var(--primary)" scheme="auto" height={99} onError={onError} />, {
      container,
    });
    return { onError, ratio: async () => ratioOf(text, pixelAt(await screenshot(container), 50, 50)) };
  }

  test('while its code loads, and if that fails', async () => {
    const arrive = holdBack('recolor');
    const { onError, ratio } = show(TriangleBackground, 'teal');
    expect(await ratio()).toBeGreaterThan(7);
    await arrive(new Error('offline'));
    await expect.poll(() => onError.mock.calls).toMatchObject([[{ option: 'brand' }]]);
    expect(await ratio()).toBeGreaterThan(7);
  });

  test('if its brand is refused', async () => {
    const { onError, ratio } = show(TriangleBackground, '221 83% 53%');
    await expect.poll(() => onError.mock.lastCall?.[0].message).toContain('hsl(var(--primary))');
    expect(await ratio()).toBeGreaterThan(7);
  });

  test('from the lazy entry', async () => {
    expect(await show(NeverLoads, 'teal').ratio()).toBeGreaterThan(7);
  });
});

test.each([undefined, 'Hello'])(
  'with children %s, hydration sets the styles that a policy has blocked',
  async (children) => {
    const element = (
      <TriangleBackground width={160} style={{ minHeight: 80 }}>
        {children}
      </TriangleBackground>
    );
    // Firefox leaves a blocked attribute empty. The end-to-end tests have a real policy.
    const container = Object.assign(addElement('width:160px'), { innerHTML: renderToString(element) });
    vi.spyOn(console, 'error').mockImplementation(() => {});
    for (const styled of container.querySelectorAll('[style]')) styled.setAttribute('style', '');
    await hydrate(container, element);
    await entered(container);
    const fresh = render(element).container.firstChild;
    expect(container.firstChild.style.cssText).toBe(fresh.style.cssText);
    expect(meanDifference(await screenshot(container.firstChild), await screenshot(fresh))).toBeLessThan(0.5);
  },
);
