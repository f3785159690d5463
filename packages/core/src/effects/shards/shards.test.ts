import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { maxDifference, trianglesOf } from '../../../../../test/frames.js';
import { PATTERNS, PLATE } from '../../../../../test/patterns.js';
import { worstRatio } from '../../../../../test/text-contrast.js';
import { SHEEN_SIZE } from '../../frame/sheen.js';
import { fromShape, lowPoly, render, toCssGradient, toCssLayers } from '../../index.js';
import { doubleArea } from '../../mesh/mesh.js';
import { rasterize } from '../../raster/rasterize.js';

const VIEW = { width: 360, height: 240 };
const sides = fc.constantFrom('around', 'left', 'right', 'top', 'bottom');
const shares = fc.nat(1000).map((step) => step / 1000);
const places = fc.record({ x: fc.nat(VIEW.width), y: fc.nat(VIEW.height) });
const SCATTER = { mode: 'scatter', radius: 120, strength: 1 };

const pixelsOf = (frame) => rasterize(frame, VIEW);
const areasOf = (frame) => Array.from({ length: frame.colors.length / 4 }, (_, i) => doubleArea(frame, i));

/** How far a triangle reaches past the view. */
const overhang = ({ corners }) =>
  Math.max(0, ...corners.flatMap(([x, y]) => [-x, -y, x - VIEW.width, y - VIEW.height]));

describe.each(Object.entries(PATTERNS))('on %s', (name, create) => {
  const draw = (options, moment) => render(create(options), { ...VIEW, time: 2, ...moment });

  test.each([false, true])('with sheen %s, it starts empty and ends on the plain picture', (sheen) => {
    const plain = pixelsOf(draw({ sheen }));
    const empty = pixelsOf(draw({ sheen, assemble: true }, { time: 0 }));
    expect(new Set(new Uint32Array(empty.buffer)).size).toBe(1);
    for (const options of [{ assemble: true }, { assemble: { progress: 7 } }, { pointer: SCATTER }])
      expect(maxDifference(pixelsOf(draw({ sheen, ...options })), plain)).toBeLessThanOrEqual(1);
  });

  test.skipIf(name === 'network')('no shard reaches further past the view than it does in its place', () => {
    const inPlace = trianglesOf(draw()).map(overhang);
    fc.assert(
      fc.property(sides, shares, fc.option(places, { nil: undefined }), (from, progress, pointer) => {
        const frame = draw({ assemble: { from, progress }, pointer: SCATTER }, { pointer });
        const areas = areasOf(frame);
        const cut = trianglesOf(frame).filter((shard, i) => areas[i] && overhang(shard) > inPlace[i] + 0.01);
        expect(cut).toEqual([]);
      }),
      { numRuns: 12 },
    );
  });
});

test('a shard that is far from its place is wholly in view, even at the edge of a background', () => {
  const home = trianglesOf(render(lowPoly({ cellSize: 40 }), VIEW));
  fc.assert(
    fc.property(sides, shares, (from, progress) => {
      const shards = trianglesOf(render(lowPoly({ cellSize: 40, assemble: { from, progress } }), VIEW));
      const far = shards.filter(({ x, y }, i) => Math.hypot(x - home[i].x, y - home[i].y) > 20);
      expect(Math.max(0, ...far.map(overhang))).toBeLessThan(0.01);
    }),
    { numRuns: 30 },
  );
});

test('shards move smoothly with progress and with the pointer', () => {
  const draw = (progress, pointer) =>
    render(fromShape(PLATE, { sheen: false, assemble: { progress }, pointer: SCATTER }), {
      ...VIEW,
      pointer,
    });
  fc.assert(
    fc.property(shares, places, (progress, { x, y }) => {
      const [a, b] = [draw(progress, { x, y }), draw(progress + 0.001, { x: x + 0.2, y })];
      const [areasA, areasB] = [a, b].map(areasOf);
      // A hidden shard waits in its place, and so jumps while it has no size.
      const seen = ({ points }) => points.filter((_, i) => areasA[(i / 6) | 0] && areasB[(i / 6) | 0]);
      expect(maxDifference(seen(a), seen(b))).toBeLessThan(4);
      expect(maxDifference(areasA, areasB)).toBeLessThan(400);
    }),
    { numRuns: 30 },
  );
});

test.each([
  ['left', ({ x }) => x > 300, ({ x }) => x < 60],
  ['right', ({ x }) => x < 60, ({ x }) => x > 300],
  ['top', ({ y }) => y > 200, ({ y }) => y < 40],
  ['bottom', ({ y }) => y < 40, ({ y }) => y > 200],
  ['around', ({ x, y }) => Math.hypot(x - 180, y - 120) < 50, ({ x }) => x < 20],
])("from '%s', the far side is built first", (from, isFirst, isLast) => {
  const home = trianglesOf(render(lowPoly({ cellSize: 30 }), VIEW));
  const now = trianglesOf(render(lowPoly({ cellSize: 30, assemble: { from, progress: 0.68 } }), VIEW));
  const landed = (isIn) =>
    new Set(home.flatMap((facet, i) => (isIn(facet) ? [`${facet.corners}` === `${now[i].corners}`] : [])));
  expect([landed(isFirst), landed(isLast)]).toEqual([new Set([true]), new Set([false])]);
});

test('the clock gives the progress, and under `loop` it assembles, holds and comes apart', () => {
  const at = (time, loop) => render(lowPoly({ assemble: { duration: 2 }, loop }), { ...VIEW, time });
  const of = (progress) => render(lowPoly({ assemble: { progress } }), VIEW);
  expect([at(1), at(-1), at(9)]).toEqual([0.5, 0.5, 1].map(of));
  expect([1, 2, 6, 7, 8].map((time) => at(time, 8))).toEqual([0.5, 1, 1, 0.5, 0].map(of));
  expect([0.5, 1, 2].map((time) => at(time, 3))).toEqual([0.5, 1, 1].map(of));
});

test('a still with no time is the finished picture', () => {
  const [plain, assembled] = [false, true].map((assemble) => lowPoly({ assemble }));
  expect(trianglesOf(render(assembled, VIEW))).toEqual(trianglesOf(render(plain, VIEW)));
});

test('the placeholder is only the background, unless there is nothing left to assemble', () => {
  const layersOf = (options) => toCssLayers(lowPoly(options));
  expect(layersOf({ assemble: true })).toEqual([{}]);
  expect(toCssGradient(lowPoly({ assemble: true }))).toBe('none');
  expect(layersOf({ assemble: { progress: 0.5 }, background: '#123' })).toEqual([
    { backgroundColor: '#112233ff' },
  ]);
  expect(layersOf({ assemble: { progress: 1 } })).toEqual(layersOf());
});

test('scatter moves only the shards within the radius, and away from the pointer', () => {
  const distances = (pointer) =>
    trianglesOf(render(lowPoly({ cellSize: 20, pointer: SCATTER }), { ...VIEW, pointer })).map(({ x, y }) =>
      Math.hypot(x - 180, y - 120),
    );
  const rest = distances();
  const moves = distances({ x: 180, y: 120 }).map((distance, i) => distance - rest[i]);
  expect(moves.filter((move, i) => rest[i] > 120 && move)).toEqual([]);
  expect(Math.min(...moves.filter((_, i) => rest[i] > 8 && rest[i] < 30))).toBeGreaterThan(3);
});

test.each([
  ['#fff', 1],
  ['#000', -1],
])('under `contrast` against %s, with no background, no shard comes nearer to that color', (against, way) => {
  const draw = (options, pointer) =>
    render(fromShape(PLATE, { contrast: { against }, ...options }), { ...VIEW, pointer }).colors;
  const plain = draw();
  const loose = draw({ assemble: { progress: 0.5 }, pointer: SCATTER }, { x: 180, y: 120 });
  expect(loose).not.toEqual(plain);
  const luma = (colors, i) => 0.2 * colors[i] + 0.7 * colors[i + 1] + 0.1 * colors[i + 2];
  const worst = (colors) => Math.max(...Array.from(colors, (_, i) => luma(colors, i & ~3) * way));
  expect(worst(loose)).toBeLessThanOrEqual(worst(plain) + 1);
});

test.each(['tone', 'clear'])("under avoid '%s', text stays legible behind the shards", (style) => {
  const area = { x: 90, y: 90, width: 180, height: 40, color: '#fff' };
  const box = { left: 90, top: 90, right: 270, bottom: 130, color: [255, 255, 255, 255] };
  fc.assert(
    fc.property(
      sides,
      shares,
      places,
      fc.constantFrom('#111', '#fff'),
      (from, progress, pointer, background) => {
        const options = { palette: 'Candy', cellSize: 40, background, sheen: true, pointer: SCATTER };
        const pattern = lowPoly({
          ...options,
          assemble: { from, progress },
          avoid: { style, areas: [area] },
        });
        const data = pixelsOf(render(pattern, { ...VIEW, pointer }));
        expect(worstRatio({ data, ...VIEW }, box)).toBeGreaterThanOrEqual(4.5);
      },
    ),
    { numRuns: 20 },
  );
});

test("a user's pattern keeps an option of its own that is named `assemble`", () => {
  const pattern = (read) => ({
    options: { assemble: read ? 'by hand' : true },
    mesh: () => ({ points: Float32Array.of(0, 0, 0, 90, 90, 0), triangles: Uint32Array.of(0, 1, 2) }),
    colors: (_, { options }) => Uint8ClampedArray.of(read ? options.assemble.length : 0, 0, 0, 255),
  });
  const [own, kits] = [true, false].map((read) => render(pattern(read), { ...VIEW, time: 0 }));
  expect([own.colors[0], areasOf(own), areasOf(kits)]).toEqual([7, [-8100], [0]]);
});

test('a shard over other facets with sheen hides their edges', () => {
  const frame = (corners, colors) => ({
    ...VIEW,
    points: Float32Array.from(corners),
    triangles: Uint32Array.from({ length: corners.length / 2 }, (_, i) => i),
    colors: Uint8ClampedArray.from(colors),
    washes: new Float32Array((corners.length / 6) * SHEEN_SIZE),
    fill: true,
    strokeWidth: 0,
  });
  const [small, large] = [
    [40.5, 40.2, 50.3, 90.1, 130.7, 60.4],
    [0, 0, 0, 230, 350, 0],
  ];
  const both = frame([...small, ...large], [255, 255, 255, 255, 0, 0, 90, 255]);
  expect(maxDifference(pixelsOf(both), pixelsOf(frame(large, [0, 0, 90, 255])))).toBe(0);
});
