// Contrast on ordinary pages, judged from screenshots alone. Each page has one line at (100, 100): a solid glyph,
// which shows the text's color as painted, and then spaces, which show what is behind the text.
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { addStyle, observed, pixelAt, screenshot } from '../../../../../test/page.js';
import { ratioOf, worstRatio } from '../../../../../test/text-contrast.js';
import { lowPoly, mount } from '../../index.js';

const LINE = `█${'\u00a0'.repeat(7)}`;
const AT = 'position:absolute;left:100px;top:100px;margin:0;';
const text = (css = '') => `<p style="${AT}${css}">${LINE}</p>`;
const hero = (html, css = '') => `<div id="host" style="height:600px;${css}">${html}</div>`;
const FIXED = '<div id="host" style="position:fixed;inset:0;z-index:-1"></div>';

/** Black text has about 1.5 to 1 on these colors. */
const PALETTE = ['#20207a', '#302090'];

async function show(html, avoid = true) {
  addStyle('body{font:16px/20px monospace;color:#000}');
  document.body.insertAdjacentHTML('beforeend', html);
  const pattern = lowPoly({ palette: PALETTE, cellSize: 20, avoid });
  const player = mount(document.getElementById('host'), pattern, { renderer: 'canvas' });
  onTestFinished(player.destroy);
  await expect.poll(() => player.frame).not.toBeNull();
  await observed();
}

async function ratio() {
  const pixels = await screenshot();
  const color = pixelAt(pixels, 104, 110);
  return worstRatio(pixels, { left: 113, top: 106, right: 124, bottom: 114, color });
}

const isUntouched = async (x, y) => ratioOf(pixelAt(await screenshot(), x, y), [0, 0, 0]) < 2;

/** Waits until nothing has measured text for a while. */
async function rest() {
  const reads = vi.spyOn(Range.prototype, 'getClientRects');
  const isQuiet = async () => {
    reads.mockClear();
    await new Promise((resolve) => setTimeout(resolve, 250));
    return !reads.mock.calls.length;
  };
  await expect.poll(isQuiet).toBe(true);
}

const svg = (html, attributes = '') =>
  `<svg width="400" height="200" style="position:absolute" ${attributes}>${html}</svg>`;

test.each(
  Object.entries({
    'an absolute header beside a hero with children': `<header style="position:absolute;z-index:1">${text()}</header>${hero('Hi')}`,
    'a placeholder': hero(
      `<style>::placeholder{color:#555}</style><input placeholder="${LINE}" style="all:unset;${AT}">`,
    ),
    'a gray marker': hero(
      `<style>::marker{color:#555}</style><ul style="${AT}padding:0"><li style="list-style:inside '${LINE}'">a</ul>`,
    ),
    'a scrim': hero(`<div style="position:absolute;inset:0;background:#0000004d"></div>${text()}`),
    'a scrim that comes later but lies lower': hero(
      `${text('z-index:1')}<div style="position:absolute;inset:0;background:#0000004d"></div>`,
    ),
    'a translucent host': hero(text(), 'opacity:.7'),
    'a translucent wrapper': `<div style="opacity:.7">${hero(text())}</div>`,
    'a translucent picture on a black page': `<style>body{background:#000}</style>${hero('', 'opacity:.7')}${text()}`,
    'translucent text with an endless animation': hero(
      `<style>@keyframes a{to{outline-color:red}}</style>${text('opacity:.7;animation:a 1s infinite')}`,
    ),
    'large text shrunk by a transform': hero(text('font:32px/40px monospace;scale:.5;transform-origin:0 0')),
    'large text shrunk by a viewBox': hero(
      svg(`<text x="200" y="230" font-size="32">${LINE}</text>`, 'viewBox="0 0 800 400"'),
    ),
    'SVG text with fill-opacity': hero(svg(`<text x="100" y="115" fill-opacity=".7">${LINE}</text>`)),
    'a link in SVG text': hero(
      svg(`<text x="100" y="115"><a href="#" style="color:#fff;fill:#000">${LINE}</a></text>`),
    ),
  }),
)('%s', async (_, html) => {
  await show(html);
  expect(await ratio()).toBeGreaterThanOrEqual(4.5);
});

test('`elements` finds a logo outside the host', async () => {
  const logo = `<header style="${AT}z-index:1;width:60px;height:20px;border-left:10px solid"></header>`;
  await show(logo + hero('Hi'), { elements: 'header' });
  expect(await ratio()).toBeGreaterThanOrEqual(4.5);
});

test.each([
  ['fixed', hero('Hi', 'height:3000px')],
  ['sticky', hero('Hi', 'height:3000px')],
  ['sticky', `${FIXED}<div style="height:3000px"></div>`],
])('a %s header is readable where it is, and again after scrolling (%#)', async (position, page) => {
  await show(`<header style="position:${position};top:0;z-index:1">${text()}</header>${page}`, {
    feather: 200,
  });
  expect(await ratio()).toBeGreaterThanOrEqual(4.5);
  expect(await isUntouched(130, 590)).toBe(true);
  scrollTo(0, 900);
  await expect.poll(ratio).toBeGreaterThanOrEqual(4.5);
  await expect.poll(() => isUntouched(130, 590)).toBe(true);
  scrollTo(0, 0);
  await expect.poll(ratio).toBeGreaterThanOrEqual(4.5);
});

const PAGE_COLORS = ['none', '#fff'];

test.each(PAGE_COLORS)('the body scrolls text over a fixed picture, on a page of %s', async (color) => {
  addStyle(`html,body{height:100%;overflow-x:hidden;background:none}html{background:${color}}`);
  await show(`${FIXED}<p style="margin:2100px 100px">${LINE}</p>`);
  await rest();
  // The column must be there before the text arrives.
  expect(await isUntouched(130, 110)).toBe(false);
  document.body.scrollTo(0, 2000);
  await observed();
  expect(await ratio()).toBeGreaterThanOrEqual(4.5);
});

let names = 0;

const APPEARANCES = {
  'a menu shown by :hover': () => [
    `<style>nav:not(:hover) p{display:none}</style><nav style="position:absolute;left:800px;top:500px">Menu${text('left:-700px;top:-400px')}</nav>`,
    () => {
      onTestFinished(() => commands.moveMouse(0, 0));
      return commands.moveMouse(810, 510);
    },
  ],
  'a carousel moved by scrollTo': () => [
    `<div id="slides" style="position:relative;height:300px;overflow:hidden">${text('left:2100px;width:2000px')}</div>`,
    () => document.getElementById('slides').scrollTo(2000, 0),
  ],
  'a custom element defined late': (name = `late-text-${names++}`) => [
    `<${name}></${name}>`,
    () =>
      customElements.define(
        name,
        class extends HTMLElement {
          connectedCallback() {
            this.attachShadow({ mode: 'open' }).innerHTML = text();
          }
        },
      ),
  ],
  // The font is loaded before it is added, so no browser fires an event.
  'a font that moves the text': (name = `Late${names++}`) => [
    `<p style="${AT}left:0;display:flex"><span style="min-width:100px;font-family:${name},monospace">${'&nbsp;'.repeat(85)}</span>${LINE}</p>`,
    async () => {
      const source = 'local("Liberation Sans"),local("DejaVu Sans"),local("Arial")';
      const font = await new FontFace(name, source, { sizeAdjust: '10%' }).load();
      onTestFinished(() => document.fonts.delete(font));
      document.fonts.add(font);
    },
  ],
};

test.each(Object.keys(APPEARANCES).flatMap((name) => PAGE_COLORS.map((color) => [name, color])))(
  '%s is noticed, on a page of %s',
  async (name, color) => {
    const [html, appear] = APPEARANCES[name]();
    addStyle(`body{background:${color}}`);
    await show(hero(html));
    await rest();
    expect(await isUntouched(130, 110)).toBe(true);
    await appear();
    await expect.poll(ratio).toBeGreaterThanOrEqual(4.5);
  },
);
