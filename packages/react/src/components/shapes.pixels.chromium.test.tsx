import { render } from '@testing-library/react';
import { loadShape } from '@triangle-kit/core';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { contrastRatio } from '../../../../test/frames.js';
import { hydrate } from '../../../../test/hydrate.js';
import { addElement, observed, pixelAt, screenshot, shareOf, trackResources } from '../../../../test/page.js';
import { PLATE } from '../../../../test/patterns.js';
import * as kit from '../index.js';
import * as lazy from '../lazy.js';

const { TriangleShape, TriangleText } = kit;

const svgUrl = (content) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 100">${content}</svg>`)}`;
const BLACK_RING = svgUrl('<path fill-rule="evenodd" d="M0 0h300v100H0zM100 30h100v40H100z"/>');

const stateOf = (container) => container.querySelector('[data-triangles-state]').dataset.trianglesState;
const settled = (container, state = 'ready') => expect.poll(() => stateOf(container)).toBe(state);
const isColored = (red, green, blue) => Math.max(red, green, blue) - Math.min(red, green, blue) > 40;
const isBlack = (red, green, blue) => red + green + blue < 10;
const seen = async (element, test) => shareOf(await screenshot(element), test);

describe('TriangleShape', () => {
  test.each(Object.entries({ main: kit, lazy }))(
    'from the %s entry shows the plain image, and then facets in the same box',
    async (_, entry) => {
      const element = <entry.TriangleShape src={BLACK_RING} alt="Acme" />;
      const container = addElement('width:450px');
      container.innerHTML = renderToString(element);
      const host = container.firstElementChild;
      await host.querySelector('img').decode();
      const before = host.getBoundingClientRect().toJSON();
      expect(before).toMatchObject({ width: 450, height: 150 });
      expect(await seen(host, isBlack)).toBeCloseTo(13 / 15, 1);
      expect([host.role, host.ariaLabel, host.querySelector('img').alt]).toEqual(['img', 'Acme', 'Acme']);

      await hydrate(container, element);
      await settled(container);
      await expect.poll(() => seen(host, isColored)).toBeGreaterThan(0.84);
      expect(pixelAt(await screenshot(host), 225, 75)).toEqual([255, 255, 255, 255]);
      expect(host.getBoundingClientRect().toJSON()).toEqual(before);
    },
  );

  test('takes its width from a height alone', async () => {
    const { container } = render(<TriangleShape src={BLACK_RING} alt="" height={48} />);
    await settled(container);
    expect(container.firstElementChild.getBoundingClientRect()).toMatchObject({ width: 144, height: 48 });
  });

  test('goes back to the plain image for a source that cannot be cut, and recovers', async () => {
    const onError = vi.fn();
    const logo = (src) => <TriangleShape src={src} alt="" width={300} onError={onError} />;
    const { container, rerender } = render(logo(BLACK_RING), { wrapper: StrictMode });
    await settled(container);
    rerender(logo(svgUrl('<rect width="300" height="100"/>')));
    await settled(container, 'error');
    expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
      expect.stringMatching(/src: it is empty/),
    ]);
    expect(await seen(container.firstElementChild, isBlack)).toBe(1);
    rerender(logo(PLATE));
    await settled(container);
    expect(container.firstElementChild.offsetHeight).toBe(200);
    await expect.poll(() => seen(container.firstElementChild, isColored)).toBeGreaterThan(0.85);
  });

  test.each([undefined, '', { version: 2, regions: 5 }, { regions: [null] }])(
    'reports %j, and stays up',
    async (src) => {
      const onError = vi.fn();
      const { container } = render(<TriangleShape src={src} alt="" onError={onError} />);
      await settled(container, 'error');
      expect(onError.mock.calls[0][0].option).toMatch(/^src/);
    },
  );
});

describe('loadShape', () => {
  const outlinesOf = ({ regions }) => regions.map(({ outlines }) => outlines.length);

  test('traces text, with its holes and on several lines', async () => {
    const line = await loadShape({ text: 'B O', font: 'bold 12px sans-serif' });
    expect(outlinesOf(line).sort()).toEqual([2, 3]);
    const lines = await loadShape({ text: 'B\nO' });
    expect(outlinesOf(lines)).toEqual([3, 2]);
    expect(lines.height).toBeGreaterThan(lines.width * 2);
  });

  test('removes the background of a JPEG', async () => {
    const context = new OffscreenCanvas(400, 400).getContext('2d');
    context.fillStyle = '#fff';
    context.fillRect(0, 0, 400, 400);
    Object.assign(context, { strokeStyle: '#d01040', lineWidth: 70 });
    context.arc(200, 200, 130, 0, 7);
    context.stroke();
    const shape = await loadShape(await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.8 }));
    expect(outlinesOf(shape)).toEqual([2]);
    expect(shape.regions[0].outlines.flat().length / 2).toBeLessThan(110);
  });

  test.each([
    [{ text: ' ' }, 'src.text'],
    [{ text: 'A', font: 'Inter' }, 'src.font'],
    [7, 'src'],
  ])('refuses %j', async (src, option) => {
    await expect(loadShape(src)).rejects.toMatchObject({ option });
  });

  test('stops at a signal', async () => {
    await expect(loadShape(BLACK_RING, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
  });
});

describe('TriangleText', () => {
  const HEADING = { margin: 0, padding: 30, width: 560, font: 'bold 90px/1.2 sans-serif', color: '#000' };
  const heading = (words, style, props, Text = TriangleText) => (
    <h1 style={{ ...HEADING, ...style }}>
      <Text brand="#0000c0" {...props}>
        {words}
      </Text>
    </h1>
  );
  const lettersIn = (container) => container.querySelector('h1 > span > span');
  const isCut = (container) => !!lettersIn(container).style.webkitTextFillColor;

  /** The intersection over union of the facets and the browser's own letters. Both have next to no red. */
  async function overlap(container) {
    const letters = lettersIn(container);
    if (!isCut(container)) return 0;
    const facets = await screenshot(container);
    const plain = addElement(`position:absolute;top:${container.offsetTop}px;left:0;background:#fff`);
    const copy = plain.appendChild(container.firstElementChild.cloneNode());
    copy.append(...[...letters.childNodes].map((node) => node.cloneNode(true)));
    const expected = await screenshot(container);
    plain.remove();
    let both = 0;
    let either = 0;
    for (let i = 0; i < facets.data.length; i += 4) {
      both += +(facets.data[i] < 150 && expected.data[i] < 150);
      either += +(facets.data[i] < 150 || expected.data[i] < 150);
    }
    return both / either;
  }
  // Hinting moves the browser's own edges by a part of a pixel. Letters that are off by one pixel score about 0.85.
  const matches = (container) => expect.poll(() => overlap(container)).toBeGreaterThan(0.9);

  test.each([
    ['wrapped lines', 'Ship faster, every day', { textAlign: 'center' }],
    ['spacing and case', 'Straße one', { textTransform: 'uppercase', letterSpacing: 6, wordSpacing: 20 }],
    ['italics that overhang', 'fluffy jiff', { font: 'italic bold 130px/1.3 serif' }],
    ['Arabic', 'مرحبا بالعالم 2027!', { direction: 'rtl' }],
    ['Japanese', '宝石のように輝く', { fontSize: 130 }],
    ['nested elements', ['A ', <em key="em">big</em>, <br key="br" />, 'one'], {}],
    ['a scaled heading', 'Scaled', { scale: 1.25, transformOrigin: '0 0' }],
  ])('lies on the letters of %s', async (_, words, style) => {
    const { container } = render(heading(words, style));
    const before = container.getBoundingClientRect().toJSON();
    await settled(container);
    await matches(container);
    expect(await seen(container, isBlack)).toBe(0);
    expect(container.getBoundingClientRect().toJSON()).toEqual(before);
  });

  test('follows new words, a new width and a late font', async () => {
    const fontFamily = 'Late, sans-serif';
    const { container, rerender } = render(heading('One two', { fontFamily }), { wrapper: StrictMode });
    await matches(container);
    rerender(heading('Three four', { fontFamily }));
    await matches(container);
    container.firstElementChild.style.width = '300px';
    await matches(container);
    const sources = ['DejaVu Serif Bold', 'Liberation Serif Bold', 'Times New Roman Bold'];
    const font = new FontFace('Late', sources.map((name) => `local("${name}")`).join(), { weight: 'bold' });
    document.fonts.add(await font.load());
    onTestFinished(() => document.fonts.delete(font));
    await matches(container);
  });

  test('is plain text on a server, and stays the only text in its heading', async () => {
    const element = heading('Ship faster', {}, {}, lazy.TriangleText);
    const container = addElement();
    container.innerHTML = renderToString(element);
    expect(container.innerHTML).not.toMatch(/transparent|aria-hidden/);
    await hydrate(container, element);
    await matches(container);
    getSelection().selectAllChildren(container);
    expect([container.textContent, getSelection().toString().trim()]).toEqual(['Ship faster', 'Ship faster']);
    getSelection().removeAllRanges();
  });

  test.each([undefined, '#facc15', '#1e1b4b'])(
    'keeps 3 to 1 in both themes with a brand of %s',
    async (brand) => {
      const ref = { current: null };
      const { container } = render(heading('Gem', {}, { brand, playerRef: ref }));
      await settled(container);
      for (const [background, color] of [
        [[255, 255, 255], '#000'],
        [[24, 24, 32], '#fff'],
      ]) {
        Object.assign(container.firstElementChild.style, { background: `rgb(${background})`, color });
        const leastRatio = () => {
          const { colors } = ref.current.frame;
          const facets = Array.from({ length: colors.length / 4 }, (_, i) => [
            ...colors.subarray(i * 4, i * 4 + 3),
          ]);
          return Math.min(...facets.map((facet) => contrastRatio(facet, background)));
        };
        await expect.poll(leastRatio).toBeGreaterThanOrEqual(3);
      }
    },
  );

  test.each([
    ['small text', 'Small', { fontSize: 24 }],
    ['an emoji', 'Gem 💎', {}],
    ['vertical text', 'Tall', { writingMode: 'vertical-rl' }],
    ['rotated text', 'Turned', { rotate: '10deg' }],
    [
      'an ellipsis',
      'Far too long to fit',
      { whiteSpace: 'nowrap', overflow: 'hidden', textOverflow: 'ellipsis' },
    ],
  ])('leaves %s plain', async (_, words, style) => {
    const { container } = render(heading(words, style));
    await settled(container);
    expect(isCut(container)).toBe(false);
    expect(container.querySelector('[data-triangles-state=loading]')).toBeNull();
  });

  test('stays plain with a bad option, and reports it', async () => {
    const onError = vi.fn();
    const { container } = render(heading('Gem', {}, { depth: 7, onError }));
    await settled(container, 'error');
    expect(onError.mock.calls.map(([{ option }]) => option)).toEqual(['depth']);
    expect(isCut(container)).toBe(false);
  });

  test('is plain in print and under forced colors', async () => {
    const { container } = render(heading('Gem'));
    await settled(container);
    dispatchEvent(new Event('beforeprint'));
    expect(await seen(container, isBlack)).toBeGreaterThan(0.01);
    dispatchEvent(new Event('afterprint'));
    expect(isCut(container)).toBe(true);
    onTestFinished(() => commands.emulate({ forcedColors: 'none' }));
    await commands.emulate({ forcedColors: 'active' });
    await expect.poll(() => isCut(container)).toBe(false);
    await commands.emulate({ forcedColors: 'none' });
    await matches(container);
  });

  test('rests when nothing changes, and leaves nothing behind', async () => {
    const remaining = trackResources();
    const { container, unmount } = render(heading('Gem'));
    await settled(container);
    const frames = vi.spyOn(window, 'requestAnimationFrame');
    await expect
      .poll(async () => {
        frames.mockClear();
        await observed();
        return frames.mock.calls.length;
      })
      .toBe(0);
    unmount();
    await expect.poll(remaining).toEqual([]);
  });
});
