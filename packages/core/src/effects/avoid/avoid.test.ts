import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EFFECT_SAMPLES } from '../../../../../test/effects.js';
import { trianglesOf } from '../../../../../test/frames.js';
import { PATTERNS } from '../../../../../test/patterns.js';
import { over, ratioOf, worstRatio } from '../../../../../test/text-contrast.js';
import { toOklch } from '../../color/oklch.js';
import { renderScene } from '../../engine/render-scene.js';
import { lowPoly, network, render } from '../../index.js';
import { presets } from '../../presets.js';
import { rasterize } from '../../raster/rasterize.js';

const VIEW = { width: 300, height: 200 };
const WHITE = [255, 255, 255, 255];
const BLACK = [0, 0, 0, 255];
const LINE = { x: 40, y: 80, width: 120, height: 24 };
const boxOf = ({ x, y, width, height }) => ({ left: x, top: y, right: x + width, bottom: y + height });
const pixelsOf = (frame) => ({ data: rasterize(frame, frame), width: frame.width });
const draw = (options, view = VIEW) => render(lowPoly({ cellSize: 20, ...options }), view);

/** A scene on a page whose text the test sets. */
function onPage(pattern, text, moment) {
  const page = { text };
  return [renderScene(pattern, { ...VIEW, ...moment }, { watchText: () => page }), page];
}

const channel = fc.oneof(fc.nat(255), fc.constantFrom(0, 255));
const rgb = fc.tuple(channel, channel, channel);
const css = rgb.map((color) => `rgb(${color})`);
const { avoid: _avoid, contrast: _contrast, ...OTHER_EFFECTS } = EFFECT_SAMPLES;

describe.each(Object.entries(PATTERNS))('on %s', (name, create) => {
  const looks = fc.record({
    seed: fc.nat(9),
    background: fc.option(css, { nil: undefined }),
    fill: fc.constantFrom(true, true, true, false),
    strokeWidth: fc.constantFrom(undefined, undefined, 5),
    strokeColor: fc.option(css, { nil: undefined, freq: 2 }),
    ...(/fromImage|tessellation/.test(name)
      ? {}
      : { palette: fc.array(css, { minLength: 2, maxLength: 3 }) }),
  });
  const texts = fc.record({
    color: fc.tuple(rgb, fc.constantFrom(255, 255, 180)).map((parts) => parts.flat()),
    overlay: fc.constantFrom(undefined, undefined, [255, 255, 255, 40], [200, 0, 60, 60]),
    isLarge: fc.boolean(),
    place: fc.record({ x: fc.nat(200), y: fc.nat(180), width: fc.constant(100), height: fc.constant(20) }),
  });

  test('text has its ratio against every pixel, under any effects and on any page', () => {
    fc.assert(
      fc.property(
        looks,
        fc.subarray(Object.entries({ ...OTHER_EFFECTS, pointer: true })).map(Object.fromEntries),
        fc.record({ style: fc.constantFrom('tone', 'clear'), feather: fc.constantFrom(undefined, 0) }),
        texts,
        rgb,
        fc.nat(50),
        (look, effects, avoid, { place, ...ink }, page, time) => {
          const text = { ...boxOf(place), ...ink };
          const ratio = ink.isLarge ? 3 : 4.5;
          // Renderers round, so some color a few levels short of black or white has to do.
          const grounds = [4, 251].map((end) => over(ink.overlay, [end, end, end]));
          fc.pre(grounds.some((ground) => ratioOf(over(ink.color, ground), ground) >= ratio));
          const backdrop = [...page, 255];
          const pattern = create({ ...look, ...effects, avoid });
          const [{ frame }] = onPage(pattern, { boxes: [text], backdrop }, { time, pointer: place });
          expect(worstRatio(pixelsOf(frame), text, backdrop)).toBeGreaterThanOrEqual(ratio);
        },
      ),
      { numRuns: 30 },
    );
  });

  test.each(['tone', 'clear'])("with '%s', `contrast` holds too", (style) => {
    const avoid = { style, ratio: 9, areas: [{ ...LINE, color: '#fff' }] };
    const contrast = { against: '#fff', ratio: 3 };
    const pixels = pixelsOf(render(create({ background: '#446', avoid, contrast }), VIEW));
    expect(worstRatio(pixels, { ...boxOf(LINE), color: WHITE })).toBeGreaterThanOrEqual(9);
    expect(worstRatio(pixels, { ...boxOf({ x: 0, y: 0, ...VIEW }), color: WHITE })).toBeGreaterThanOrEqual(3);
  });

  test('text of no known color gets the bare background', () => {
    const frame = render(create({ background: '#102030', strokeWidth: 3, avoid: { areas: [LINE] } }), VIEW);
    expect(worstRatio(pixelsOf(frame), { ...boxOf(LINE), color: WHITE })).toBe(ratioOf(WHITE, [16, 32, 48]));
  });
});

test.each(presets)(
  '$name carries a nav bar and a hero, in white and in near black',
  ({ pattern, options }) => {
    const create = (avoid) => PATTERNS[pattern]({ ...options, avoid });
    const lines = [boxOf({ x: 230, y: 10, width: 60, height: 16 }), boxOf(LINE)];
    for (const color of [WHITE, [17, 24, 39, 255]]) {
      const boxes = lines.map((line) => ({ ...line, color }));
      const pixels = pixelsOf(onPage(create(true), { boxes, backdrop: WHITE })[0].frame);
      for (const box of boxes) expect(worstRatio(pixels, box)).toBeGreaterThanOrEqual(4.5);
    }
  },
);

test("'tone' goes only as far as the text needs, keeps the hue, and ends at `feather`", () => {
  const look = { palette: ['#ff8ad8', '#7cc4ff'] };
  const before = trianglesOf(draw(look));
  const after = trianglesOf(draw({ ...look, avoid: { feather: 40, areas: [{ ...LINE, color: '#fff' }] } }));
  const shades = new Set();
  after.forEach(({ x, y, color }, i) => {
    if (x > 230) expect(color).toEqual(before[i].color);
    expect(Math.abs(toOklch(color)[2] - toOklch(before[i].color)[2])).toBeLessThan(15);
    expect(ratioOf(WHITE, color)).toBeLessThan(6);
    if (x > 40 && x < 160 && y > 80 && y < 104) shades.add(ratioOf(WHITE, color).toFixed(1));
  });
  expect(shades.size).toBeGreaterThan(4);
});

test('a picture that the text reads on stays as it is, under `contrast` too', () => {
  const avoid = { areas: [{ ...LINE, color: '#fff' }] };
  for (const look of [{ palette: ['#102', '#036'] }, { contrast: { against: '#fff', ratio: 5 } }])
    expect(draw({ ...look, avoid })).toEqual(draw(look));
});

test("'clear' leaves each facet whole or well apart, and tones instead where the background would not do", () => {
  const sizes = (background) => {
    const avoid = { style: 'clear', areas: [{ ...LINE, color: '#000' }] };
    const side = ({ corners: [a, b] }) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    const whole = trianglesOf(draw());
    return trianglesOf(draw({ background, avoid })).map((triangle, i) => side(triangle) / side(whole[i]));
  };
  expect(sizes('#fff').filter((size) => size > 0.8 && size !== 1)).toEqual([]);
  expect(sizes('#fff').filter((size) => size > 0 && size < 1).length).toBeGreaterThan(20);
  expect(new Set(sizes('#111'))).toEqual(new Set([1]));
});

test('white and black text each get their own facets, across gaps too, and meet halfway on one that they share', () => {
  const worst = (x) => {
    const black = { ...LINE, x, width: 80 };
    const areas = [
      { ...LINE, width: 80, color: '#fff' },
      { ...black, color: '#000' },
    ];
    const pixels = pixelsOf(draw({ gap: 4, background: '#fff', avoid: { ratio: 7, areas } }));
    return [WHITE, BLACK].map((color, i) => worstRatio(pixels, { ...boxOf(areas[i]), color }));
  };
  expect(Math.min(...worst(200))).toBeGreaterThanOrEqual(7);
  expect(Math.min(...worst(LINE.x))).toBeGreaterThan(3.9);
});

test('a net on a background that the text cannot be read on gets another', () => {
  const toned = (color) =>
    render(network({ background: '#fff', avoid: { areas: [{ ...LINE, color }] } }), VIEW).background;
  expect(toned('#000')).toEqual(WHITE);
  expect(ratioOf(WHITE, toned('#fff'))).toBeGreaterThan(4.5);
});

test('a sky that the text reads on keeps its sunset', () => {
  const { options } = presets.find(({ name }) => name === 'alpenglow');
  const skyOf = (avoid) => render(PATTERNS.terrain({ ...options, avoid }), VIEW).colors.slice(0, 128 * 4);
  expect(skyOf({ areas: [{ ...LINE, color: '#fff' }] })).toEqual(skyOf(false));
});

test('areas take percentages of the view', () => {
  const areas = [{ x: '10%', y: '40%', width: '50%', height: '10%' }];
  expect(draw({ avoid: { areas } })).toEqual(
    draw({ avoid: { areas: [{ x: 30, y: 80, width: 150, height: 20 }] } }),
  );
});

test('a zone eases to where its text has gone, while text that stays keeps its ratio', () => {
  const text = (y) => ({ boxes: [20, y].map((top) => ({ ...boxOf({ ...LINE, y: top }), color: BLACK })) });
  const pattern = lowPoly({ cellSize: 20, avoid: true });
  const [scene, page] = onPage(pattern, text(60));
  page.text = text(160);
  let frames = 0;
  for (let isEasing = true; isEasing; frames++) {
    const before = scene.frame.colors.slice();
    isEasing = scene.draw(0, undefined, 1 / 60);
    expect(Math.max(...before.map((byte, i) => Math.abs(byte - scene.frame.colors[i])))).toBeLessThan(25);
    expect(worstRatio(pixelsOf(scene.frame), page.text.boxes[0])).toBeGreaterThanOrEqual(4.5);
  }
  expect(frames).toBeLessThan(40);
  expect(scene.frame).toEqual(onPage(pattern, page.text)[0].frame);
});

test('the first word keeps its ratio while a line is typed', () => {
  const typed = (letters) => ({ boxes: [{ ...boxOf({ ...LINE, width: 30 + letters * 8 }), color: BLACK }] });
  const [scene, page] = onPage(lowPoly({ cellSize: 20, palette: ['#113'], avoid: true }), typed(0));
  for (let letters = 1; letters < 20; letters++) {
    page.text = typed(letters);
    scene.draw(0, undefined, 0.07);
    expect(worstRatio(pixelsOf(scene.frame), typed(0).boxes[0])).toBeGreaterThanOrEqual(4.5);
  }
});

test('text that turns from black to gray is followed smoothly, and text that turns white at once', () => {
  const line = (color) => ({ boxes: [{ ...boxOf(LINE), color }] });
  const [scene, page] = onPage(lowPoly({ cellSize: 20, palette: ['#113'], avoid: true }), line(BLACK));
  for (const color of [[115, 115, 115, 255], BLACK]) {
    page.text = line(color);
    for (let isEasing = true; isEasing;) {
      const before = scene.frame.colors.slice();
      isEasing = scene.draw(0, undefined, 1 / 60);
      expect(Math.max(...before.map((byte, i) => Math.abs(byte - scene.frame.colors[i])))).toBeLessThan(60);
      expect(worstRatio(pixelsOf(scene.frame), line(BLACK).boxes[0])).toBeGreaterThanOrEqual(4.5);
    }
  }
  page.text = line(WHITE);
  scene.draw(0, undefined, 0);
  expect(worstRatio(pixelsOf(scene.frame), page.text.boxes[0])).toBeGreaterThanOrEqual(4.5);
});

test.each([
  [1280, 720],
  [340, 200],
])('at %d by %d, a large change for text on a page falls off gently', (width, height) => {
  const line = { left: 20, top: 0, right: 60, bottom: height, color: [115, 115, 115, 255] };
  const pattern = lowPoly({ cellSize: 20, palette: ['#7ab0ff'], colorFuzz: false, avoid: true });
  const [{ frame }] = onPage(pattern, { boxes: [line] }, { width, height });
  expect(worstRatio(pixelsOf(frame), line)).toBeGreaterThanOrEqual(4.5);
  // Red rises by 125 levels at the text. Within 80 px of it, every facet still has more than half of that.
  const near = trianglesOf(frame).filter(({ x, y }) => x < 140 && x > 0 && y > 0 && y < height);
  expect(Math.min(...near.map(({ color }) => color[0]))).toBeGreaterThan(width > 400 ? 215 : 185);
});

test('a gray placeholder beside white text takes the dark side', () => {
  const white = { ...boxOf(LINE), color: WHITE };
  const gray = { ...boxOf({ ...LINE, y: 110 }), color: [117, 117, 117, 255] };
  const pattern = lowPoly({ cellSize: 20, palette: ['#315'], background: '#214', avoid: true });
  const pixels = pixelsOf(onPage(pattern, { boxes: [white, gray] })[0].frame);
  for (const box of [white, gray]) expect(worstRatio(pixels, box)).toBeGreaterThanOrEqual(4.5);
});

test("a user's pattern gets the kit's `avoid`, unless it reads its own", () => {
  const { points, triangles } = draw();
  const own = (avoid, reads) => ({
    options: { avoid },
    mesh: () => ({ points, triangles }),
    colors: (_, { options }) =>
      new Uint8ClampedArray((triangles.length / 3) * 4).fill(reads ? options.avoid[0] : 255),
  });
  const toned = render(own({ areas: [{ ...LINE, color: '#fff' }] }), VIEW);
  expect(worstRatio(pixelsOf(toned), { ...boxOf(LINE), color: WHITE })).toBeGreaterThanOrEqual(4.5);
  expect(new Set(render(own([77], true), VIEW).colors)).toEqual(new Set([77]));
});

test.each([
  ['hide', 'avoid'],
  [{ ratio: 30 }, 'avoid.ratio'],
  [{ elements: ['img'] }, 'avoid.elements'],
  [{ areas: [{ x: 0, y: 0, width: 10 }] }, 'avoid.areas[0].height'],
  [{ areas: [{ ...LINE, color: '#12' }] }, 'avoid.areas[0].color'],
])('%j is refused', (avoid, option) => {
  expect(() => lowPoly({ avoid })).toThrow(expect.objectContaining({ name: 'TriangleKitError', option }));
});

test.each([0.5, 2])("at a `scale` of %d, areas and `feather` are in the page's pixels", (scale) => {
  const avoid = { feather: 60, areas: [{ width: 80, height: '100%', color: '#000' }] };
  const look = { scale, cellSize: 10 / scale, palette: ['#003'] };
  const plain = trianglesOf(draw(look));
  const frame = draw({ ...look, avoid });
  const reach = Math.max(
    ...trianglesOf(frame).map(({ x, color }, i) => (color[1] > plain[i].color[1] + 1 ? x : 0)),
  );
  expect(reach).toBeGreaterThan(115);
  expect(reach).toBeLessThan(155);
  const box = { left: 0, top: 0, right: 80, bottom: 200, color: BLACK };
  expect(worstRatio(pixelsOf(frame), box)).toBeGreaterThanOrEqual(4.5);
});
