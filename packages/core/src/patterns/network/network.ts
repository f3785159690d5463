import { withFadingAvoid } from '../../effects/avoid/effect.js';
import type { Pointer } from '../../effects/effect.js';
import type { KeyedMesh, Mesh } from '../../mesh/mesh.js';
import { draw, type Pose, type Target } from './draw.js';
import { followPointer } from './follow-pointer.js';
import { join } from './join.js';
import { createNet, type Net } from './net.js';
import { resolve, type Context, type NetworkOptions, type Resolved } from './options.js';
import { tint } from './tint.js';
import { wander } from './wander.js';
import { builtIn, type BuiltIn } from '../../engine/built-in.js';
import type { Motion, Traits } from '../../engine/pattern.js';

export type { NetworkOptions };

/** The mesh carries its net to the later stages. */
interface NetMesh extends KeyedMesh {
  net: Net;
}

const COLOR_OPTIONS = ['palette', 'background', 'contrast', 'faceOpacity', 'reach', 'velocity', 'pointer'];

/** Returns a step that places every triangle for a moment, and fades it. */
function animate(net: Net, context: Context) {
  const { cellSize, reach = cellSize * 2 } = context.options;
  const pose: Pose = {
    places: net.homes.slice(),
    nearness: new Float32Array(net.keys.length),
    sides: new Uint8Array(net.keys.length),
    strengths: new Float32Array(net.lines.length / 3),
  };
  const move = wander(net, pose, context);
  const follow = followPointer(pose, context);
  return (target: Target, time: number, pointer?: Pointer): void => {
    move(time);
    if (pointer) follow?.(pointer);
    join(net, pose.places, reach, pose.strengths);
    draw(target, net, pose, context);
  };
}

function mesh(context: Context): Mesh & Pick<NetMesh, 'net'> & { facets: number } {
  const net = createNet(context);
  const { homes, lines, petalCorners, triangles, triangleKeys } = net;
  const points = new Float32Array(homes.length + (lines.length / 3) * 8 + petalCorners.length);
  const still = { ...context, options: { ...context.options, velocity: 0 } };
  animate(net, still)({ points, colors: new Uint8ClampedArray(triangleKeys.length * 4) }, 0);
  return { points, triangles, triangleKeys, overlapping: true, net, facets: net.firstLine };
}

const colors = ({ net }: NetMesh, context: Context) => tint(net, context);

function motion({ net }: NetMesh, context: Context): Motion {
  const step = animate(net, context);
  return (frame, time, pointer) => {
    step(frame, time, pointer);
    // Outlines in a color of their own must come and go with their triangles.
    const { colors, strokeColors } = frame;
    for (let i = 3; strokeColors !== colors && i < colors.length; i += 4) strokeColors[i] *= colors[i] / 255;
  };
}

const traits: Traits<Resolved> = {
  moves: ({ velocity }) => velocity > 0,
  followsPointer: ({ pointer }) => !!pointer,
  // These work on each triangle as a facet, and would tear lines and dots apart.
  skips: ['drift', 'pointer', 'light', 'gap', 'halftone'],
  resize({ cellSize, reach, velocity, dotSize, lineWidth }, { coarsening, line }) {
    const by = coarsening(cellSize);
    return {
      cellSize: cellSize * by,
      reach: reach && reach * by,
      // In step with the cells, so that a resize leaves each point where it is on its path.
      velocity: velocity * by,
      // By its radius, so that it stays wider than the lines.
      dotSize: line(dotSize / 2) * 2,
      lineWidth: line(lineWidth),
    };
  },
  arrange: withFadingAvoid,
  anchored: true,
};

/**
 * Glowing points that wander, joined by lines and faint faces. With `pointer`, the pointer attracts the points.
 * `drift`, `light`, `gap` and `halftone` need facets, and do nothing here.
 */
export function network(options?: NetworkOptions): BuiltIn<Resolved> {
  return builtIn(resolve(options), { colorOptions: COLOR_OPTIONS, mesh, colors, motion, traits });
}
