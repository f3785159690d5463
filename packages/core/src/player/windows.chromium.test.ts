import { expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { setTabHidden, steppedClock } from '../../../../test/clock.js';
import { maxDifference } from '../../../../test/frames.js';
import { addElement, observed, show } from '../../../../test/page.js';
import { lowPoly, render } from '../index.js';

const SIZE = 'width:200px;height:100px';

function addWindow() {
  const frame = document.body.appendChild(document.createElement('iframe'));
  return { frame, body: frame.contentDocument.body };
}

async function showMoving(host) {
  const effect = vi.fn();
  const { player } = await show(lowPoly({ effect }), { quality: 'full' }, host);
  return { player, draws: () => effect.mock.calls.length };
}

test.each(['mounted', 'moved'])(
  'a picture that is %s in another window moves while this one is hidden',
  async (how) => {
    const { body } = addWindow();
    const host = addElement(SIZE, how === 'mounted' ? body : document.body);
    const { player, draws } = await showMoving(host);
    if (how === 'moved') body.append(host);
    await observed();
    steppedClock();
    setTabHidden(true);
    onTestFinished(() => setTabHidden(false));
    const before = draws();
    await expect.poll(draws).toBeGreaterThan(before + 5);
    host.style.width = '150px';
    await expect.poll(() => player.frame.width).toBe(150);
  },
);

test('frames stop when the iframe is removed from under a player', async () => {
  const { frame, body } = addWindow();
  const { player, draws } = await showMoving(addElement(SIZE, body));
  frame.remove();
  player.play();
  const before = draws();
  await observed();
  await observed();
  expect(draws()).toBe(before);
});

test('under CSS zoom the canvas has a pixel for each of the screen, and follows a change', async () => {
  const zoomed = addElement('zoom:2');
  const { player, host } = await show(lowPoly(), {}, addElement(SIZE, zoomed));
  expect([player.frame.width, host.querySelector('canvas').width]).toEqual([200, 400]);
  zoomed.style.zoom = 3;
  await expect.poll(() => host.querySelector('canvas').width).toBe(600);
});

test.each(['inside', 'slotted into'])(
  'the pointer is found again when a panel scrolls it %s a shadow root',
  async (how) => {
    const clock = steppedClock();
    const outer = addElement();
    const panel = addElement('height:200px;overflow:auto', outer.attachShadow({ mode: 'open' }));
    panel.append(document.createElement('slot'));
    const pattern = lowPoly({ cellSize: 30, pointer: true });
    const { player } = await show(
      pattern,
      {},
      addElement('width:400px;height:300px', how === 'inside' ? panel : outer),
    );
    await commands.moveMouse(90, 50);
    await commands.moveMouse(100, 40);
    panel.scrollTop = 90;
    await observed();
    clock.run(2);
    const { colors } = render(pattern, { width: 400, height: 300, pointer: { x: 100, y: 130 } });
    expect(maxDifference(player.frame.colors, colors)).toBeLessThanOrEqual(1);
  },
);
