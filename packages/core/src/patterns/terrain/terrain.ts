import type { Pointer } from '../../effects/effect.js';
import type { KeyedMesh, Mesh } from '../../mesh/mesh.js';
import { hash } from '../../mesh/noise.js';
import { addFeatures } from '../../features/loaded.js';
import type { Frame } from '../../frame/frame.js';
import { flatten } from '../../frame/landscape/flatten.js';
import { builtIn, type BuiltIn } from '../../engine/built-in.js';
import type { Traits } from '../../engine/pattern.js';
import { createCamera } from './camera.js';
import { arrangeEffects } from './effects.js';
import { followPointer } from './follow-pointer.js';
import { createGround } from './ground.js';
import { joinRows } from './join-rows.js';
import { planLayout, SKY_COUNT } from './layout.js';
import {
  MAX_CELL,
  resolveTerrain,
  type ResolvedTerrain,
  type TerrainContext,
  type TerrainOptions,
} from './options.js';
import { RELIEFS } from './reliefs.js';
import { createShader } from './shade.js';
import { skyColors, skyCorners } from './sky.js';
import { extremes } from './tints.js';

export type { TerrainOptions };

const COLOR_OPTIONS = ['palette', 'sky', 'fog', 'gloss', 'drift', 'fill', 'pointer'];

const TRAITS: Traits<ResolvedTerrain> = {
  moves: ({ relief, travel, drift }) =>
    RELIEFS[relief].rolls || !!travel || !!(drift && drift.amount && drift.speed),
  followsPointer: ({ parallax, pointer }) => parallax > 0 || !!pointer,
  // Vertices drift up and down in the world, rather than across the screen.
  skips: ['drift'],
  arrange: arrangeEffects,
  resize({ cellSize }, { coarsening }) {
    // In steps, as each size of cell samples the ground at other places. After three, peaks fall between vertices.
    const steps = Math.min(3, Math.floor(Math.log2(coarsening(cellSize)) * 2.5));
    return { cellSize: Math.min(MAX_CELL, cellSize * Math.SQRT2 ** steps) };
  },
  anchored: true,
  showsForm: true,
};

/** The ground, and the step that lays it out in a mesh at a time. */
function setScene(context: TerrainContext) {
  const layout = planLayout(context);
  const ground = createGround(layout, context);
  const project = createCamera(layout, ground, context);
  const heave = followPointer(ground, context);
  function place({ points, triangles }: Mesh, time: number, pointer?: Pointer): void {
    ground.moveTo(time);
    project(points, pointer);
    if (heave && pointer) {
      heave(points, pointer);
      project(points, pointer);
    }
    joinRows(layout, points, triangles);
  }
  return { layout, ground, place };
}

function mesh(context: TerrainContext): Mesh {
  const { layout, place } = setScene(context);
  const points = new Float32Array(layout.vertexCount * 2);
  const triangles = new Uint32Array(layout.triangleCount * 3).map((_, index) => index);
  points.set(skyCorners(context, context.options));
  place({ points, triangles }, 0);
  return { points, triangles, overlapping: true };
}

function colors({ triangles }: KeyedMesh, context: TerrainContext): Uint8ClampedArray {
  const ground = createGround(planLayout(context), context);
  const sky = skyColors(context);
  const colors = new Uint8ClampedArray((triangles.length / 3) * 4);
  colors.set([...sky, ...extremes(context)]);
  ground.moveTo(0);
  createShader(ground, sky, context)({ triangles, colors, strokeColors: colors });
  return colors;
}

function motion({ pointKeys, triangleKeys }: KeyedMesh, context: TerrainContext) {
  const { ground, place } = setScene(context);
  const { keys } = ground;
  const shade = createShader(ground, skyColors(context), context);
  return (frame: Frame, time: number, pointer?: Pointer): void => {
    const { triangles } = frame;
    place(frame, time, pointer);
    shade(frame);
    // Effects take their variety from the keys, so it travels with the ground.
    pointKeys.set(keys);
    for (let i = SKY_COUNT * 3; i < triangles.length; i += 3) {
      triangleKeys[i / 3] = hash(keys[triangles[i]] ^ keys[triangles[i + 1]] ^ keys[triangles[i + 2]], 0);
    }
  };
}

/**
 * A low-poly sea, mountain range or desert in perspective, under a sky. `drift` and a `pointer` that
 * attracts or repels move the ground up and down. Only `opacity`, `effect`, `avoid` and `contrast` touch the sky.
 */
export function terrain(options?: TerrainOptions): BuiltIn<ResolvedTerrain> {
  addFeatures({ landscape: { flatten } });
  return builtIn(resolveTerrain(options), {
    colorOptions: COLOR_OPTIONS,
    mesh,
    colors,
    motion,
    traits: TRAITS,
  });
}
