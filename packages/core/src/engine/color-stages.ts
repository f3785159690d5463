import { colorMesh, type ColorContext, type ResolvedColorOptions } from '../color/color-mesh.js';
import type { ResolvedColoring } from '../color/coloring-options.js';
import { requireFeature } from '../features/require-feature.js';
import type { KeyedMesh } from '../mesh/mesh.js';

const COLOR_OPTIONS = ['palette', 'coloring', 'colorSpace', 'colorFuzz'];

/** A coloring function has none of these fields. */
const fieldsOf = ({ coloring }: ResolvedColorOptions) => coloring as Partial<ResolvedColoring>;

const flow = (mesh: KeyedMesh, context: ColorContext) =>
  requireFeature(context.features, 'flow', 'coloring').flow(mesh, context);

function colors(mesh: KeyedMesh, context: ColorContext): Uint8ClampedArray {
  if (fieldsOf(context.options).mode !== 'flow') return colorMesh(mesh, context);
  const colors = new Uint8ClampedArray(mesh.triangleKeys.length * 4);
  flow(mesh, context)({ colors }, 0);
  return colors;
}

/** The stages after the mesh, for a pattern that has a `palette` and a `coloring`. */
export function colorStages(options: ResolvedColorOptions) {
  const { mode, speed } = fieldsOf(options);
  return { colorOptions: COLOR_OPTIONS, colors, motion: mode === 'flow' && speed ? flow : undefined };
}
