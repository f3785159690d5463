import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { breakApi } from '../../../../../test/browser-apis.js';
import { steppedClock } from '../../../../../test/clock.js';
import { hydrate } from '../../../../../test/hydrate.js';
import { addElement, addStyle, observed } from '../../../../../test/page.js';
import { ExpandingCard, TriangleBackground } from '../../index.js';

const image = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2"/>';
const Card = (props) => (
  <ExpandingCard image={image} alt="" title="Card" duration={1} style={{ width: 200 }} {...props} />
);
const part = (name) => document.querySelector(`[data-part=${name}]`);
const click = (name) => act(() => part(name).click());
const sidesOf = (element) => ['left', 'right'].map((side) => element.getBoundingClientRect()[side]);

test.each([
  '',
  'html { overflow-y: scroll }',
  'html { scrollbar-gutter: stable }',
  'html { direction: rtl }',
  '* { transition: all 9s }',
])("it covers the scrollbar's room, and the page keeps its place (%s)", (css) => {
  const clock = steppedClock();
  addStyle(css);
  const [text, header] = [addElement('height: 3000px'), addElement('position: fixed; inset: 0 0 auto')];
  render(<Card />);
  const before = sidesOf(text);
  expect(before[1] - before[0]).toBeLessThan(innerWidth);
  click('card');
  act(() => clock.run(0.3));
  expect([text, header, part('dialog')].map(sidesOf)).toEqual([before, before, [0, innerWidth]]);
  act(() => clock.run(0.8));
  expect([text, part('panel')].map(sidesOf)).toEqual([before, [0, innerWidth]]);
  for (const x of [2, innerWidth - 2])
    expect(document.elementFromPoint(x, 9)?.closest('dialog')).toBeTruthy();
  click('close');
  act(() => clock.run(1.1));
  expect([text, header].map(sidesOf)).toEqual([before, before]);
});

test('the page stays still until the last of two cards has closed', () => {
  const cards = (...open) => open.map((isOpen, key) => <Card key={key} open={isOpen} duration={0} />);
  const view = render(cards(true, true));
  view.rerender(cards(false, true));
  expect(getComputedStyle(document.body).overflowY).toBe('hidden');
  view.rerender(cards(false, false));
  expect(getComputedStyle(document.body).overflowY).toBe('visible');
});

test('under a transition on everything, no part trails behind', () => {
  const clock = steppedClock();
  const onMove = vi.fn();
  addStyle('* { transition: all 9s !important }');
  render(<Card onMove={onMove} />);
  const opacityOf = (name) => getComputedStyle(part(name)).opacity;
  click('card');
  act(() => clock.run(0.5));
  expect(part('panel').getBoundingClientRect().width).toBeCloseTo(onMove.mock.lastCall[0].width, 1);
  act(() => clock.run(0.6));
  expect(['card', 'backdrop', 'scrim', 'article', 'close'].map(opacityOf).join('')).toBe('01111');
  click('close');
  act(() => clock.run(1.1));
  expect(['card', 'thumbnail'].map(opacityOf)).toEqual(['1', '1']);
});

test('under forced colors the card, the article and the close button have an edge', async () => {
  render(<Card defaultOpen />);
  const edges = () => ['card', 'article', 'close'].map((name) => part(name).clientTop);
  expect(edges()).toEqual([0, 0, 0]);
  onTestFinished(() => commands.emulate({ forcedColors: 'none' }));
  await act(() => commands.emulate({ forcedColors: 'active' }).then(observed));
  expect(edges()).toEqual([1, 1, 1]);
});

test('closing a card that was open at first puts the focus on it', () => {
  render(<Card defaultOpen duration={0} />);
  click('close');
  expect(document.activeElement).toBe(part('card'));
});

test('opened from elsewhere, it gives the focus back there', () => {
  const view = render(<Card open={false} duration={0} />);
  const opener = document.body.appendChild(document.createElement('button'));
  opener.focus();
  for (const open of [true, false]) view.rerender(<Card open={open} duration={0} />);
  expect(document.activeElement).toBe(opener);
});

test('where empty divs are hidden, the scrim and the triangles show', async () => {
  addStyle('div:empty { display: none }');
  render(<Card defaultOpen />);
  expect(part('scrim').offsetWidth).toBe(innerWidth);
  await expect.poll(() => part('backdrop').querySelector('canvas')?.offsetWidth).toBe(innerWidth);
});

test('it survives a translator that has replaced its text', () => {
  const card = (content) => <Card defaultOpen title={content} subtitle={content} children={content} />;
  const view = render(card('Loading'));
  for (const element of view.container.querySelectorAll('*'))
    for (const node of element.childNodes)
      if (node.nodeType === Node.TEXT_NODE) node.replaceWith(document.createElement('font'));
  view.rerender(card(<b>Done</b>));
  expect([view.getAllByText('Done').length, view.container.querySelector('font')]).toEqual([5, null]);
});

test("with loading='lazy' a server's HTML does not preload the cover", () => {
  const htmlWith = (loading) => renderToString(<Card image="/cover.jpg" loading={loading} />);
  expect(htmlWith(undefined)).toContain('rel="preload"');
  expect(htmlWith('lazy')).toMatch(/^<div.*<img loading="lazy" src="\/cover.jpg"/);
});

test.each([false, true])('hydration sets the styles that a policy has blocked (open: %s)', async (open) => {
  const element = <Card defaultOpen={open} subtitle="More" children={<p>Text</p>} />;
  const container = Object.assign(addElement(), { innerHTML: renderToString(element) });
  const stylesIn = (root) => [...root.querySelectorAll('[style]')].map(({ style }) => [...style].sort());
  vi.spyOn(console, 'error').mockImplementation(() => {});
  for (const styled of container.querySelectorAll('[style]')) styled.setAttribute('style', '');
  await hydrate(container, element);
  await act(observed);
  const fresh = render(element).container;
  await act(observed);
  expect(stylesIn(container)).toEqual(stylesIn(fresh));
});

/** Opens a card, and records the touch events that reach the page. */
function openWithTouchLog(wrapperStyle) {
  const view = render(
    <div style={wrapperStyle}>
      <TriangleBackground pointer />
      <Card defaultOpen>Some text</Card>
    </div>,
  );
  const events = [];
  const log = (event) => events.push(event);
  addEventListener('touchcancel', log, true);
  onTestFinished(() => removeEventListener('touchcancel', log, true));
  return { events, text: view.getByText('Some text') };
}

const drag = (element) => {
  for (const type of ['mouseDown', 'mouseMove', 'mouseUp']) fireEvent[type](element, { clientX: 7 });
};

const IN_CAROUSEL = { transform: 'translate3d(0, 0, 0)' };

test('the page gets no touch event from a click in a card, or from a drag outside a carousel', async () => {
  const inCarousel = openWithTouchLog(IN_CAROUSEL);
  await userEvent.click(inCarousel.text);
  cleanup();
  const plain = openWithTouchLog();
  drag(plain.text);
  expect([inCarousel.events, plain.events]).toEqual([[], []]);
});

test.each([true, false])('a drag in a carousel is canceled by whole touch events (TouchEvent: %s)', (has) => {
  if (!has) for (const api of ['Touch', 'TouchEvent']) breakApi(api, 'is missing');
  const { events, text } = openWithTouchLog(IN_CAROUSEL);
  drag(text);
  expect(events.length).toBeGreaterThan(0);
  for (const { touches, targetTouches, changedTouches } of events)
    expect([touches.length, targetTouches.length, changedTouches[0].clientX]).toEqual([0, 0, 7]);
});

test.each(['{ArrowDown}', '{PageDown}', ' ', '{End}'])(
  'after a click on the text, %j scrolls the article',
  async (key) => {
    const view = render(
      <Card defaultOpen>
        <p style={{ marginBottom: 3000 }}>Some text</p>
      </Card>,
    );
    expect(document.activeElement).toBe(part('close'));
    await observed();
    await userEvent.click(view.getByText('Some text'));
    const { scrollTop } = part('panel');
    await userEvent.keyboard(key);
    await expect.poll(() => part('panel').scrollTop).toBeGreaterThan(scrollTop);
    expect(getComputedStyle(part('panel')).outlineStyle).toBe('none');
  },
);

test('focus that lands on the dialog goes to what scrolls', () => {
  render(<Card defaultOpen />);
  part('dialog').focus();
  expect(document.activeElement).toBe(part('panel'));
});
