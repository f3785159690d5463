import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { steppedClock } from '../../../../../test/clock.js';
import { addElement, addStyle, observed, trackResources } from '../../../../../test/page.js';
import { holdBack } from '../../../../../test/hold-back.js';
import { worstRatio } from '../../../../../test/text-contrast.js';
import { lowPoly } from '../../patterns/low-poly.js';
import { addLayer } from '../../player/layer.js';
import { mount } from '../../player/mount.js';
import { rasterize } from '../../raster/rasterize.js';
import { loadFeature } from '../../features/loader.js';
import { watchText } from './watch-text.js';

const BOX = 'width:400px;height:300px;font:16px/20px monospace;color:#000';
const BLACK = [0, 0, 0, 255];

/** A line's box depends a little on the font. */
const near = (pixels) => expect.closeTo(pixels, -1);

function hostWith(html, css = '') {
  return Object.assign(addElement(`${BOX};${css}`), { innerHTML: html });
}

async function watch(host, selector) {
  const [layer, remove] = addLayer(host);
  const onChange = vi.fn();
  const own = watchText(layer, onChange);
  onTestFinished(() => [own.stop(), remove()]);
  own.catchUp(selector);
  await expect.poll(() => own.text).toBeDefined();
  await new Promise((resolve) => setTimeout(resolve));
  onChange.mockClear();
  return Object.assign(own, { onChange });
}

const boxesOf = async (html, selector) => (await watch(hostWith(html), selector)).text.boxes;

describe('what is found', () => {
  test('each line, with its own color and size', async () => {
    const boxes = await boxesOf(
      `<div style="font-size:24px;color:oklch(1 0 0)">Big</div>
       <div style="opacity:.5">a<b>b</b><br>c</div>
       <div style="font:bold 19px/20px monospace;background:#ffffff33">Chip</div>`,
    );
    expect(boxes.toSorted((a, b) => a.top - b.top)).toMatchObject([
      { color: [255, 255, 255, 255], isLarge: true },
      { color: [0, 0, 0, 128], isLarge: false, top: near(20), right: near(20) },
      { color: [0, 0, 0, 128], top: near(40), right: near(10) },
      { color: BLACK, isLarge: true, overlay: [255, 255, 255, 51] },
    ]);
  });

  test.each([
    '<p hidden>a</p><p style="visibility:hidden">b</p><p style="opacity:0">c</p><p style="color:#0000">d</p>',
    '<button>Go</button><input value="a"><div style="background:#fff"><p>Card</p></div>',
    '<a style="background:linear-gradient(red,blue)">Go</a>',
    '<p style="position:absolute;width:1px;height:1px;overflow:hidden;white-space:nowrap">Skip this</p>',
    '<p style="position:absolute;clip:rect(0,0,0,0)">a</p><p style="clip-path:inset(50%)">b</p>',
    '<p style="text-indent:-9999px">Logo</p><style>p{}</style>',
  ])('nothing in %s', async (html) => {
    expect(await boxesOf(html)).toEqual([]);
  });

  test.each([
    [
      'an ellipsis',
      '<div style="width:100px;overflow:hidden;white-space:nowrap;text-overflow:ellipsis">',
      100,
      20,
    ],
    [
      'a line clamp',
      '<div style="width:100px;overflow:hidden;display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2">',
      100,
      40,
    ],
    ['closed details', '<details><summary style="display:block">More</summary>', 40, 20],
  ])('only what shows of %s', async (_, start, right, bottom) => {
    const boxes = await boxesOf(start + 'word '.repeat(30));
    expect(Math.max(...boxes.map((box) => box.right))).toBeLessThanOrEqual(right + 2);
    expect(Math.max(...boxes.map((box) => box.bottom))).toEqual(near(bottom));
  });

  test('text that escapes a clip or an opaque box', async () => {
    const escapes = '<p style="position:absolute;top:100px">Out</p>';
    expect(
      await boxesOf(`<div style="height:9px;overflow:hidden;background:#fff">${escapes}</div>`),
    ).toHaveLength(1);
  });

  test('a gradient as no color, and `elements`, clear fields and shadow roots as text', async () => {
    const host = hostWith(
      `<div style="background:linear-gradient(red,blue) text;color:#0000">Shiny</div>
       <i style="display:block;width:30px;height:30px;color:red"></i>
       <input style="display:block;background:none;color:blue"><span></span>`,
    );
    host.querySelector('span').attachShadow({ mode: 'open' }).innerHTML = '<b style="color:lime">In</b>';
    const colors = (await watch(host, 'i')).text.boxes.map(({ color }) => color?.join());
    expect(colors).toEqual([undefined, '255,0,0,255', '0,0,255,255', '0,255,0,255']);
  });

  test("in the picture's own pixels, under a transform", async () => {
    const [plain, scaled] = ['', 'scale:.5'].map((css) =>
      hostWith('<p style="margin:51px">Text</p>', `display:flow-root;${css}`),
    );
    expect((await watch(scaled)).text).toEqual((await watch(plain)).text);
  });

  test("the page's color behind the picture, unless a photograph lies there", async () => {
    const section = addElement('position:relative;background:#102030');
    const host = section.appendChild(hostWith('Text'));
    const own = await watch(host);
    expect(own.text.backdrop).toEqual([16, 32, 48, 255]);
    section.insertAdjacentHTML(
      'afterbegin',
      '<video style="position:absolute;width:100%;height:100%"></video>',
    );
    expect((await watch(host)).text.backdrop).toBeUndefined();
  });
});

describe('with no children', () => {
  const ARTICLE = '<p style="margin:2000px 0 2000px 100px">Far down</p>';

  test("the page's text that lies over the picture", async () => {
    const section = hostWith(
      `<div style="position:absolute;inset:0"></div>Over${ARTICLE}`,
      'position:relative',
    );
    expect((await watch(section.firstChild)).text.boxes).toMatchObject([
      { left: 0, top: 0, bottom: near(20) },
    ]);
  });

  test.each([
    [
      'the window',
      () => [hostWith(ARTICLE, 'height:auto') && addElement('position:fixed;inset:0'), window, 700],
    ],
    ['its own box', (host = hostWith(ARTICLE, 'overflow:auto')) => [host, host, 300]],
  ])('the column through which %s scrolls text, whatever the scroll', async (_, build) => {
    const [host, scroller, bottom] = build();
    const own = await watch(host);
    expect(own.text.boxes).toMatchObject([{ left: 100, top: 0, bottom }]);
    scroller.scrollTo(0, 1900);
    await observed();
    expect((await watch(host)).text.boxes).toEqual(own.text.boxes);
    expect(own.onChange).not.toHaveBeenCalled();
  });

  test('a fixed bar, as the picture scrolls under it', async () => {
    const html = '<div style="position:absolute;inset:0"></div><nav style="position:fixed;top:0">Home</nav>';
    const own = await watch(hostWith(html, 'position:relative;height:2000px').firstChild);
    scrollTo(0, 100);
    await expect.poll(() => own.text.boxes[0].top).toEqual(near(100));
  });
});

test.each(
  Object.entries({
    'new text': (line) => (line.firstChild.data = 'Much longer text'),
    'a theme': () => document.documentElement.classList.add('dark'),
    'a style sheet': () => {
      const style = Object.assign(document.createElement('style'), { textContent: 'p{padding:40px}' });
      onTestFinished(() => style.remove());
      document.head.append(style);
    },
    'a font': () => {
      const font = new FontFace('Late', 'local("Liberation Sans"),local("DejaVu Sans"),local("Arial")', {
        sizeAdjust: '200%',
      });
      onTestFinished(() => document.fonts.delete(font));
      document.fonts.add(font);
    },
  }),
)('it keeps up with %s', async (_, change) => {
  addStyle('.dark p{color:#fff}');
  const host = hostWith('<p style="font-family:Late,monospace">Text</p>');
  const own = await watch(host);
  const before = own.text;
  await observed();
  change(host.firstChild);
  await expect.poll(() => own.text).not.toEqual(before);
  // Measuring that took several tasks calls back in one more.
  await expect.poll(() => own.onChange).toHaveBeenCalled();
});

test('text that animates into place has room from the start, and is followed to its end', async () => {
  const host = hostWith('<div>Text</div>');
  const animation = host.firstChild.animate({ opacity: [0, 1], translate: ['0 100px', '0'] }, 1e9);
  const own = await watch(host);
  expect(own.text.boxes).toMatchObject([{ top: near(100), color: BLACK }]);
  animation.finish();
  await expect.poll(() => own.text.boxes[0].top).toEqual(near(0));
});

test('5,000 paragraphs are measured in slices, and come to a few boxes', async () => {
  const host = hostWith('<p>Some words and <a style="color:blue">a link</a></p>'.repeat(5000), 'height:auto');
  // Each reading of a line takes 0.1 ms on this clock.
  let reads = 0;
  const { getClientRects } = Range.prototype;
  Range.prototype.getClientRects = function () {
    reads++;
    return getClientRects.call(this);
  };
  onTestFinished(() => (Range.prototype.getClientRects = getClientRects));
  vi.spyOn(performance, 'now').mockImplementation(() => reads / 10);
  const pending = watch(host);
  expect(reads).toBeLessThan(130);
  const { text } = await pending;
  expect([reads, text.boxes.length]).toEqual([10_000, 2]);
});

/** Counts the reads of layout and style from now on. */
function countReads() {
  const spies = [
    vi.spyOn(Range.prototype, 'getClientRects'),
    vi.spyOn(Element.prototype, 'getBoundingClientRect'),
    vi.spyOn(window, 'getComputedStyle'),
    vi.spyOn(HTMLElement.prototype, 'offsetWidth', 'get'),
  ];
  const count = () => spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  const before = count();
  return () => count() - before;
}

const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Waits for a while in which nothing reads the layout or changes the document. */
async function rest(milliseconds = 200) {
  let mutations = 0;
  const observer = new MutationObserver(() => mutations++);
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  onTestFinished(() => observer.disconnect());
  const reads = countReads();
  const activity = async (before = reads() + mutations) => {
    await wait(milliseconds);
    return reads() + mutations - before;
  };
  await expect.poll(() => activity()).toBe(0);
}

test('it rests on a page with no background color and a mixed text color', async () => {
  const own = await watch(hostWith('Text', 'color:color-mix(in srgb,red 20%,blue)'));
  expect(own.text).toMatchObject({ boxes: [{ color: [51, 0, 204, 255] }], backdrop: [255, 255, 255, 255] });
  await rest(700);
});

test('an edit among 100 cards reads only its own card', async () => {
  const grid = addElement('display:grid;grid:auto-flow 60px/repeat(5,1fr);gap:8px;background:#fff');
  const card =
    '<div style="position:relative"><div style="position:absolute;inset:0;z-index:-1"></div><div>Title</div></div>';
  grid.innerHTML = card.repeat(100);
  const watches = await Promise.all([...grid.children].map((element) => watch(element.firstChild)));
  await rest(1100);
  watches.forEach(({ onChange }) => onChange.mockClear());
  const reads = countReads();
  grid.children[7].lastChild.textContent = 'A longer title';
  await expect.poll(() => watches[7].onChange).toHaveBeenCalled();
  await rest();
  expect(watches.filter(({ onChange }) => onChange.mock.calls.length)).toHaveLength(1);
  expect(reads()).toBeLessThan(20);
});

test('text that a script fades in counts as solid until its opacity settles', async () => {
  const now = vi.spyOn(Date, 'now').mockReturnValue(1000);
  const host = hostWith('<div style="opacity:0">Text</div>');
  const own = await watch(host);
  for (const [step, opacity] of [0.45, 0.6, 0.8].entries()) {
    now.mockReturnValue(1100 + step * 100);
    Object.assign(host.firstChild.style, { opacity, paddingTop: `${step * 50}px` });
    await expect.poll(() => own.text.boxes[0]?.top).toEqual(near(step * 50));
    expect(own.text.boxes[0].color).toEqual(BLACK);
  }
  now.mockReturnValue(2000);
  await expect.poll(() => own.text.boxes[0].color).toEqual([0, 0, 0, 204]);
});

describe('a sticky picture', () => {
  const pageWith = (css, after) => {
    const tall = '<p style="height:900px">Words</p>';
    const sticky = `<div style="position:sticky;top:0;${css}"><div id="host" style="height:200px"></div></div>`;
    hostWith(`${tall}<div>${sticky}${after}</div>${tall}`, 'height:auto');
    return watch(document.getElementById('host'));
  };
  const BELOW = '<p style="padding:900px 100px">Words</p>';

  test.each([
    ['outside its container', 'z-index:-1', '<div style="height:900px"></div>'],
    ['that scrolls behind it', 'background:#fff', BELOW],
  ])('ignores text %s', async (_, css, after) => {
    expect((await pageWith(css, after)).text.boxes).toEqual([]);
  });

  test('keeps a column for text that scrolls over it', async () => {
    expect((await pageWith('z-index:-1', BELOW)).text.boxes).toMatchObject([
      { left: 100, top: 0, bottom: 200 },
    ]);
  });
});

describe('a player', () => {
  const LOOK = { palette: ['#001', '#024'], cellSize: 20, avoid: true };

  function play(host, look = LOOK, options = {}) {
    const player = mount(host, lowPoly(look), { renderer: 'canvas', ...options });
    onTestFinished(player.destroy);
    return player;
  }

  const ratioAt = ({ frame }, top) =>
    worstRatio(
      { data: rasterize(frame, frame), width: frame.width },
      { left: 0, top, right: 36, bottom: top + 18, color: BLACK },
    );

  test('shows nothing until the text is measured', async () => {
    const arrive = holdBack('text');
    const host = hostWith('Text');
    const player = play(host);
    await observed();
    expect([player.frame, host.querySelector('canvas')]).toEqual([null, null]);
    await arrive();
    await expect.poll(() => player.frame).not.toBeNull();
    expect(ratioAt(player, 0)).toBeGreaterThanOrEqual(4.5);
  });

  async function moveText(options) {
    const host = hostWith('<div>Text</div>');
    const player = play(host, LOOK, options);
    await expect.poll(() => player.frame).not.toBeNull();
    await observed();
    const clock = steppedClock();
    const { colors } = player.frame;
    host.querySelector('div').style.paddingTop = '270px';
    return { player, clock, colors };
  }

  test('eases to text that has moved, with no stage redone, and then rests', async () => {
    const { player, clock, colors } = await moveText();
    await expect.poll(() => clock.pending).toBe(1);
    expect(ratioAt(player, 270)).toBeLessThan(2);
    const measures = vi.spyOn(Range.prototype, 'getClientRects');
    clock.run(1);
    expect(ratioAt(player, 270)).toBeGreaterThanOrEqual(4.5);
    expect(ratioAt(player, 0)).toBeLessThan(2);
    expect([player.frame.colors === colors, clock.pending, measures.mock.calls]).toEqual([true, 0, []]);
  });

  test('does so at once under reduced motion', async () => {
    await commands.emulate({ reducedMotion: 'reduce' });
    const { player, clock } = await moveText();
    await expect.poll(() => ratioAt(player, 270)).toBeGreaterThanOrEqual(4.5);
    expect(clock.pending).toBe(0);
  });

  test('has the text in its new place in the first frame of a new size', async () => {
    const host = hostWith('<div style="position:absolute;bottom:0">Text</div>');
    const player = play(host);
    await expect.poll(() => player.frame).not.toBeNull();
    steppedClock();
    host.style.height = '600px';
    await expect.poll(() => player.frame.height).toBe(600);
    expect(ratioAt(player, 580)).toBeGreaterThanOrEqual(4.5);
  });

  test('measures a ticking counter once for many ticks', async () => {
    const host = hostWith('<div>0</div>');
    const player = play(host, { ...LOOK, shimmer: true }, { renderer: 'svg' });
    await expect.poll(() => host.querySelector('path')).not.toBeNull();
    await observed();
    const measures = vi.spyOn(Range.prototype, 'getClientRects');
    for (let tick = 1; tick < 50; tick++) {
      host.querySelector('div').textContent = tick;
      player.seek(tick);
      await Promise.resolve();
    }
    expect(measures.mock.calls.length).toBeLessThanOrEqual(1);
  });

  test('stops watching when `avoid` goes, and reports a bad selector', async () => {
    const onError = vi.fn();
    const player = play(hostWith('Text'), { ...LOOK, avoid: false }, { transition: 0, onError });
    await Promise.all([loadFeature('avoid'), loadFeature('text')]);
    await observed();
    const left = trackResources();
    player.update(lowPoly(LOOK));
    await expect.poll(left).toContain('loadingdone');
    player.update(lowPoly({ ...LOOK, avoid: { elements: 'img[' } }));
    expect(onError.mock.calls).toEqual([[expect.objectContaining({ option: 'avoid.elements' })]]);
    player.update(lowPoly({ ...LOOK, avoid: false }));
    expect(left()).toEqual([]);
  });
});

test('taking a live host off the page and putting it back raises no error', async () => {
  const onError = vi.fn();
  addEventListener('error', onError);
  onTestFinished(() => removeEventListener('error', onError));
  const host = addElement('width:300px;height:200px;color:#fff');
  host.textContent = 'Words';
  const player = mount(host, lowPoly({ avoid: true }));
  onTestFinished(player.destroy);
  await expect.poll(() => player.frame).not.toBeNull();
  for (const move of [() => host.remove(), () => document.body.append(host)]) {
    // The watcher rests for a tenth of a second after each measuring.
    await new Promise((resolve) => setTimeout(resolve, 200));
    move();
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  }
  expect(onError).not.toHaveBeenCalled();
});
