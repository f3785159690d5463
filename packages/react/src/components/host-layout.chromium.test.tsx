import { render } from '@testing-library/react';
import { createRef, Fragment, StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { addElement, addStyle, observed, screenshot, shareOf } from '../../../../test/page.js';
import { TriangleBackground, TriangleImage, TriangleMosaic } from '../index.js';

const BLUE = { palette: ['#00f'], colorFuzz: { hue: 0, saturation: 0, lightness: 0 } };
const blueShare = async (element) =>
  shareOf(await screenshot(element), (red, green, blue) => blue - Math.max(red, green) > 128);

test.each([{ style: { height: 600, overflow: 'auto' } }, { className: 'scroller' }])(
  'with %j the picture stays behind the visible box',
  async (props) => {
    addStyle('* { scrollbar-width: none } .scroller { height: 600px; padding: 30px; overflow: auto }');
    const host = render(
      <TriangleBackground {...BLUE} {...props}>
        <div style={{ height: 3000 }} />
      </TriangleBackground>,
    ).container.firstChild;
    host.scrollTop = 1234;
    expect([host.scrollTop, await blueShare(host)]).toEqual([1234, 1]);
  },
);

test('the page keeps its place when content above the fold grows inside it', async () => {
  const view = render(
    <TriangleBackground>
      <div style={{ height: 500 }} />
      <div style={{ height: 2000 }}>Read</div>
    </TriangleBackground>,
  );
  scrollTo(0, 600);
  await observed();
  view.getByText('Read').previousSibling.style.height = '800px';
  await observed();
  expect(scrollY).toBe(900);
});

test.each([
  [<TriangleBackground />, [700, 700]],
  [<TriangleMosaic position="fixed">Hello</TriangleMosaic>, [700, 700]],
  [<TriangleBackground position="fixed" height={200} />, [200, 200]],
  [<TriangleBackground style={{ bottom: 100 }} />, [544, 600]],
])("a phone's address bar does not resize a drawing that fills the window (%#)", (element, heights) => {
  // No desktop has such a bar: a containing block stands in for the window, with a small viewport of 644 px.
  const phone = addElement('contain:layout');
  phone.innerHTML = renderToString(element).replaceAll('100svh', '644px');
  expect(
    [644, 700].map((height) => {
      phone.style.height = `${height}px`;
      return phone.querySelector('[aria-hidden]').offsetHeight;
    }),
  ).toEqual(heights);
});

test.each([
  <TriangleBackground position="absolute">{false}</TriangleBackground>,
  <TriangleBackground position="fixed">{null}</TriangleBackground>,
  <TriangleMosaic position="absolute" children={[false, '', [], <Fragment key="none" />]} />,
  <TriangleImage position="absolute" src="data:," alt="A photo" onError={() => {}} children={false} />,
])('out of the flow and with nothing to render, it is behind its siblings (%#)', (element) => {
  const view = render(
    <div style={{ position: 'relative' }}>
      <button style={{ width: 100, height: 50 }} />
      {element}
    </div>,
  );
  expect(document.elementFromPoint(50, 25)).toBe(view.getByRole('button'));
});

test('children that come and go take clicks, and keep the player', () => {
  const player = createRef();
  const element = (child) => <TriangleBackground position="fixed" playerRef={player} children={child} />;
  const view = render(element(false));
  const first = player.current;
  view.rerender(element(0));
  expect([document.elementFromPoint(5, 5).textContent, player.current === first]).toEqual(['0', true]);
});

test.each([
  'display:flex',
  'display:flex;flex-direction:column;align-items:center',
  'display:grid;place-items:center',
])('in a parent with %s, `height` gives the full width as a style does', (css) => {
  for (const props of [{ height: 90 }, { style: { height: 90 } }]) {
    const { container } = render(<TriangleBackground {...props} />);
    container.style.cssText = `width:600px;${css}`;
    expect([container.firstChild.offsetWidth, container.firstChild.offsetHeight]).toEqual([600, 90]);
  }
});

test.each(['auto', 'svg'])(
  'under forced colors only a picture that stands alone shows, from the server too (%s)',
  async (renderer) => {
    onTestFinished(() => commands.emulate({ forcedColors: 'none' }));
    await commands.emulate({ forcedColors: 'active' });
    const props = { ...BLUE, renderer, width: 200, height: 100 };
    const page = (
      <>
        <TriangleBackground {...BLUE} renderer={renderer} />
        <TriangleBackground {...props}>Hello</TriangleBackground>
        <TriangleBackground {...props} />
      </>
    );
    const oneBox = (200 * 100) / (1000 * 700);
    const server = addElement();
    server.innerHTML = renderToString(page);
    expect(await blueShare()).toBeCloseTo(oneBox, 3);
    server.remove();
    const { container } = render(page);
    expect([await blueShare(), await blueShare(container.lastChild)]).toEqual([expect.closeTo(oneBox, 3), 1]);
  },
);

test('in a portal whose node is attached later it fills its box, and knows that it is a background', async () => {
  onTestFinished(() => commands.emulate({ forcedColors: 'none' }));
  await commands.emulate({ forcedColors: 'active' });
  const node = document.createElement('div');
  render(createPortal(<TriangleBackground {...BLUE} />, node));
  document.body.append(node);
  await observed();
  expect(await blueShare()).toBe(0);
  await commands.emulate({ forcedColors: 'none' });
  await observed();
  expect(await blueShare()).toBe(1);
});

test('a cleanup that `playerRef` returns is called in place of a call with null', () => {
  const calls = [];
  const refNamed = (name) =>
    vi.fn((player) => {
      calls.push(player ? `set ${name}` : `null ${name}`);
      return () => calls.push(`clean ${name}`);
    });
  const view = render(<TriangleBackground playerRef={refNamed('a')} />, { wrapper: StrictMode });
  view.rerender(<TriangleBackground playerRef={refNamed('b')} />);
  view.unmount();
  expect(calls).toEqual(['set a', 'clean a', 'set a', 'clean a', 'set b', 'clean b']);
});
