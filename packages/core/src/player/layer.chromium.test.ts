import { expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { steppedClock } from '../../../../test/clock.js';
import { addElement, observed, screenshot, shareOf, show } from '../../../../test/page.js';
import { lowPoly } from '../index.js';

const BLUE = { palette: ['#00f'], colorFuzz: { hue: 0, saturation: 0, lightness: 0 } };
const blueShare = async (element) =>
  shareOf(await screenshot(element), (red, green, blue) => blue - Math.max(red, green) > 128);

function hostWith(css, contentCss = 'flex:none;width:1500px;height:2000px') {
  const host = addElement(`width:400px;height:300px;scrollbar-width:none;${css}`);
  addElement(contentCss, host);
  return host;
}

async function forceColors() {
  onTestFinished(() => commands.emulate({ forcedColors: 'none' }));
  await commands.emulate({ forcedColors: 'active' });
  await observed();
}

test.each([
  'overflow:auto',
  'overflow:auto;padding:5% 10px 20px 30px',
  'overflow:hidden;direction:rtl;padding:25px',
  'overflow:auto;display:flex;flex-direction:column-reverse;gap:40px',
])('in a box with %s it stays behind what is visible, and adds nothing to scroll', async (css) => {
  const host = hostWith(css);
  const extent = [host.scrollWidth, host.scrollHeight];
  const { player } = await show(lowPoly(BLUE), {}, host);
  const place = () => host.querySelector('canvas').getBoundingClientRect().toJSON();
  expect([player.frame.width, player.frame.height]).toEqual([host.clientWidth, host.clientHeight]);
  for (const distance of [0, 130, -130, -9000, 9000]) {
    host.scrollTo(distance, distance);
    // Before any scroll event: the browser scrolls on a thread of its own, and waits for no script.
    expect(place()).toEqual(host.getBoundingClientRect().toJSON());
    expect([host.scrollWidth, host.scrollHeight]).toEqual(extent);
  }
  expect(await blueShare(host)).toBe(1);

  host.firstChild.style.cssText = 'height:10px';
  await observed();
  expect([host.scrollWidth, host.scrollHeight]).toEqual([host.clientWidth, host.clientHeight]);
});

test('it follows a box that starts or stops scrolling', async () => {
  const host = hostWith('');
  await show(lowPoly(BLUE), {}, host);
  const top = () => host.querySelector('canvas').getBoundingClientRect().top;
  host.style.overflow = 'auto';
  host.scrollTop = 500;
  await observed();
  expect(top()).toBe(0);
  host.style.overflow = '';
  scrollTo(0, 100);
  await observed();
  expect(top()).toBe(-100);
});

test('under forced colors a drawing behind content steps aside and rests, and can still be exported', async () => {
  const clock = steppedClock();
  const { host, player } = await show(lowPoly({ ...BLUE, drift: true }), {}, hostWith('', 'height:9px'));
  await forceColors();
  expect([await blueShare(), clock.pending]).toEqual([0, 0]);
  expect(player.toSvg()).toContain('<polygon');

  host.firstChild.remove();
  await observed();
  expect([await blueShare(host), clock.pending]).toEqual([1, 1]);
});

test.each([
  ['position:fixed', 0],
  ['position:absolute;z-index:-1', 0],
  ['position:relative', 1],
  ['position:fixed;forced-color-adjust:none', 1],
])('under forced colors an empty box with %s shows a share of %i', async (css, share) => {
  await forceColors();
  const { host } = await show(lowPoly(BLUE), {}, addElement(`width:400px;height:300px;${css}`));
  expect(await blueShare(host)).toBe(share);
});
