import { act, render } from '@testing-library/react';
import { Activity, StrictMode, Suspense, use, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { breakApi } from '../../../../../test/browser-apis.js';
import { steppedClock } from '../../../../../test/clock.js';
import { addStyle, observed } from '../../../../../test/page.js';
import { ExpandingCard } from '../../index.js';

const image = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2"/>';
const Card = (props) => <ExpandingCard image={image} alt="" title="Card" duration={1} {...props} />;
const part = (name, page = document) => page.querySelector(`[data-part=${name}]`);
const press = (key) => act(() => userEvent.keyboard(key).then(observed));

const isLocked = ({ body }) => getComputedStyle(body).overflowY === 'hidden';

async function pageState() {
  await act(observed);
  return { modal: !!document.querySelector(':modal'), locked: isLocked(document) };
}
const FREE = { modal: false, locked: false };
const HELD = { modal: true, locked: true };

const NEVER = new Promise(() => {});
const Waiting = () => use(NEVER);

describe.each([
  [
    'Activity',
    ({ hidden, children }) => <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>,
  ],
  [
    'a Suspense fallback',
    ({ hidden, children }) => (
      <Suspense fallback="Loading">
        {children}
        {hidden && <Waiting />}
      </Suspense>
    ),
  ],
  ['CSS', ({ hidden, children }) => <div hidden={hidden}>{children}</div>],
])('hidden by %s while open', (_, Hider) => {
  test.each([true, false])('it frees the page, and comes back as it then is (open: %s)', async (open) => {
    const clock = steppedClock();
    const onOpenChange = vi.fn();
    const view = render(null, { wrapper: StrictMode });
    const show = (hidden, isOpen) =>
      act(async () =>
        view.rerender(
          <Hider hidden={hidden}>
            <Card open={isOpen} onOpenChange={onOpenChange} />
          </Hider>,
        ),
      );
    await show(false, false);
    await show(false, true);
    act(() => clock.run(1.1));
    await show(true, true);
    expect(await pageState()).toEqual(FREE);
    await show(true, open);
    await show(false, open);
    expect(await pageState()).toEqual(open ? HELD : FREE);
    expect([part('article')?.style.opacity, onOpenChange.mock.calls]).toEqual([open ? '1' : undefined, []]);
  });
});

test('in a portal whose node is attached in an effect, it opens once attached, and lets go once detached', async () => {
  function Portal({ attached, children }) {
    const [node] = useState(() => document.createElement('div'));
    useEffect(() => (attached ? document.body.append(node) : node.remove()), [attached, node]);
    return createPortal(children, node);
  }
  const card = <Card defaultOpen />;
  const view = render(<Portal attached>{card}</Portal>, { wrapper: StrictMode });
  expect([await pageState(), part('article').style.opacity]).toEqual([HELD, '1']);
  view.rerender(<Portal>{card}</Portal>);
  expect(await pageState()).toEqual(FREE);
});

test('in a portal whose node then goes to another window, it opens there', async () => {
  const { contentDocument: page } = document.body.appendChild(document.createElement('iframe'));
  const node = document.createElement('div');
  render(createPortal(<Card defaultOpen />, node));
  page.body.append(node);
  expect(await pageState()).toEqual(FREE);
  expect([part('dialog', page).matches(':modal'), isLocked(page)]).toEqual([true, true]);
});

test('it stays modal when its list is reordered', async () => {
  const list = (keys) => keys.map((key) => <Card key={key} defaultOpen={key === 'a'} />);
  render(list(['a', 'b'])).rerender(list(['b', 'a']));
  expect(await pageState()).toEqual(HELD);
});

test.each([
  ['a popover', <div popover="auto" id="it" />, (element) => element.showPopover()],
  [
    'a filled search field',
    <input type="search" id="it" defaultValue="text" />,
    (element) => element.focus(),
  ],
  ['a dialog', <dialog id="it" />, (element) => element.showModal()],
])('Escape goes to %s in the article first, and then to the card', async (_, content, begin) => {
  const onOpenChange = vi.fn();
  const view = render(
    <Card duration={0} onOpenChange={onOpenChange}>
      {content}
      <p onClick={() => begin(document.getElementById('it'))}>Begin</p>
    </Card>,
  );
  await act(() => userEvent.click(part('card')));
  await act(() => userEvent.click(view.getByText('Begin')));
  await press('{Escape}');
  expect([await pageState(), onOpenChange.mock.calls]).toEqual([HELD, [[true]]]);
  await press('{Escape}');
  expect([await pageState(), onOpenChange.mock.calls]).toEqual([FREE, [[true], [false]]]);
});

test('Escape that belongs to an IME composition leaves it open', async () => {
  const view = render(
    <Card duration={0} defaultOpen>
      <input />
    </Card>,
  );
  await act(() => userEvent.click(view.getByRole('textbox')));
  await cdp().send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  // A key that an IME takes has the code 229.
  await act(() =>
    cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Escape', windowsVirtualKeyCode: 229 }),
  );
  expect(await pageState()).toEqual(HELD);
});

test('an owner that refuses to close is asked once for each Escape, and the reader keeps their place', async () => {
  const onOpenChange = vi.fn();
  const view = render(
    <Card open onOpenChange={onOpenChange}>
      <input style={{ margin: '1500px 0' }} />
    </Card>,
  );
  await act(() => userEvent.click(view.getByRole('textbox')));
  const { scrollTop } = part('panel');
  for (let repeat = 0; repeat < 3; repeat++) await press('{Escape}');
  expect([await pageState(), onOpenChange.mock.calls.length]).toEqual([HELD, 3]);
  expect([document.activeElement, part('panel').scrollTop]).toEqual([view.getByRole('textbox'), scrollTop]);
});

test("in another window it moves on that window's frames, and locks that page", async () => {
  const { contentDocument: page } = document.body.appendChild(document.createElement('iframe'));
  // This window gets no more frames, like a hidden opener.
  steppedClock();
  render(createPortal(<Card duration={0.05} />, page.body));
  act(() => part('card', page).click());
  await expect.poll(() => part('article', page).style.opacity).toBe('1');
  expect([page, document].map(isLocked)).toEqual([true, false]);
});

test('under CSS zoom the cover starts out on the thumbnail', () => {
  steppedClock();
  render(<Card style={{ zoom: 2, width: 200, margin: 40 }} />);
  act(() => part('card').click());
  for (const side of ['x', 'y', 'width', 'height'])
    expect(part('cover').getBoundingClientRect()[side]).toBeCloseTo(
      part('thumbnail').getBoundingClientRect()[side],
      0,
    );
});

test.each([
  [undefined, 200],
  [{ thumbnail: 'plain' }, 600],
  [{ thumbnail: 'square' }, 300],
])('an imported image has its place before it loads (classes: %j)', (classNames, height) => {
  addStyle('.square { aspect-ratio: 1 }');
  const src = URL.createObjectURL(new Blob());
  render(
    <Card
      image={{ src, width: 40, height: 80 }}
      classNames={classNames}
      style={{ width: 300 }}
      defaultOpen
    />,
  );
  expect([part('thumbnail').src, part('cover').src, part('thumbnail').offsetHeight]).toEqual([
    src,
    src,
    height,
  ]);
});

test.each([
  ['some other object', { url: '/cover.jpg' }],
  ['a whole module', Object.assign(Object.create(null), { default: '/cover.jpg' })],
  ['a file', new File([], 'cover.jpg')],
])('an `image` that is %s is reported', (_, image) => {
  const onError = vi.fn();
  render(<Card image={image} onError={onError} />);
  expect([part('thumbnail').src, onError.mock.calls]).toMatchObject(['', [[{ option: 'image' }]]]);
});

test('an `image` can be a URL object', () => {
  render(<Card image={new URL(image)} />);
  expect(part('thumbnail').src).toBe(new URL(image).href);
});

test.each([
  ['as it opens', 0],
  ['midway', 0.5],
])('if it cannot be placed %s, it says so once, frees the page and can open again', async (_, seconds) => {
  const clock = steppedClock();
  const [onError, onOpenChange] = [vi.fn(), vi.fn()];
  render(<Card onError={onError} onOpenChange={onOpenChange} />);
  if (seconds) act(() => part('card').click());
  act(() => clock.run(seconds));
  const measure = vi.spyOn(part('thumbnail'), 'getBoundingClientRect').mockImplementation(() => {
    throw new Error('No box');
  });
  if (!seconds) act(() => part('card').click());
  act(() => clock.run(0.1));
  expect([await pageState(), onOpenChange.mock.calls]).toEqual([FREE, [[true], [false]]]);
  expect(onError.mock.calls).toEqual([[new Error('No box')]]);
  measure.mockRestore();
  act(() => part('card').click());
  expect(await pageState()).toEqual(HELD);
});

test('a card that cannot be placed does not loop with an owner that keeps it open', async () => {
  function Owner() {
    const [requests, setRequests] = useState(0);
    return <Card open title={requests} onOpenChange={() => setRequests(requests + 1)} onError={() => {}} />;
  }
  const restore = breakApi('Element.prototype.getBoundingClientRect', 'throws');
  render(<Owner />);
  restore();
  expect([await pageState(), part('title').textContent]).toEqual([FREE, '1']);
});

test("the browser's own tint behind the dialog does not show", () => {
  render(<Card defaultOpen />);
  expect(getComputedStyle(part('dialog'), '::backdrop').opacity).toBe('0');
});
