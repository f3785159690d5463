import { fromShape, lowPoly, type Pattern, type Shape } from '@triangle-kit/core';
import { checkPattern } from '../packages/core/src/engine/pattern.js';
import { buildScene } from '../packages/core/src/engine/scene.js';
import { RENDER_FEATURES } from '../packages/core/src/features/render-features.js';
import { createMorph } from '../packages/core/src/player/morph.js';
import { race, type Table } from './measure.js';

const VIEW = { width: 1280, height: 720 };
const POINTER = { x: 640, y: 360, presence: 1 };

/** A browser's clock is too coarse for one frame. */
const BATCH = 20;

const sceneOf = (pattern: Pattern) => buildScene(checkPattern(pattern), VIEW, { features: RENDER_FEATURES });

const polygon = (...outline: number[]): Shape => ({
  version: 1,
  width: 160,
  height: 90,
  regions: [{ outlines: [outline], colors: ['#7c3aed'] }],
});

function drawing(pattern: Pattern) {
  const scene = sceneOf(pattern);
  return { frame: scene.frame, draw: () => scene.draw(0, POINTER, 0) };
}

/** Halfway from one shape to another. */
function reshaping(from: Pattern, to: Pattern) {
  const [old, next] = [from, to].map(sceneOf);
  for (const scene of [old, next]) scene.draw(0, undefined, 0);
  const morph = createMorph();
  morph.start(old, next, 1);
  morph.blend(next, 0.5);
  function draw(): void {
    next.draw(0, POINTER, 0);
    morph.blend(next, 0);
  }
  return { frame: next.frame, draw };
}

/** The script that works out one frame, with shards at their busiest and without them. Drawing is left out. */
export async function shardFrames(): Promise<Table> {
  const table: Table = [['one frame', 'triangles', 'without', 'with', 'added']];
  const mesh = { cellSize: 31.4 };
  const diamond = fromShape(polygon(80, 0, 160, 45, 80, 90, 0, 45), { count: 2000 });
  const plate = fromShape(polygon(0, 0, 160, 0, 160, 90, 0, 90), { count: 2000 });
  const cases = {
    '`assemble`, halfway': [lowPoly(mesh), drawing(lowPoly({ ...mesh, assemble: { progress: 0.5 } }))],
    "'scatter', over the whole view": [
      lowPoly(mesh),
      drawing(lowPoly({ ...mesh, pointer: { mode: 'scatter', radius: '100%' } })),
    ],
    'one shape to the next, halfway': [plate, reshaping(diamond, plate)],
  } as const;
  for (const [name, [pattern, loose]] of Object.entries(cases)) {
    const [without, shards] = [drawing(pattern), loose].map(({ draw }) => () => () => {
      for (let frame = 0; frame < BATCH; frame++) draw();
    });
    const took = await race({ without, shards }, 30);
    const times = [took.without, took.shards, took.shards - took.without];
    table.push([
      name,
      `${loose.frame.triangles.length / 3}`,
      ...times.map((time) => `${(time / BATCH).toFixed(2)} ms`),
    ]);
  }
  return table;
}
