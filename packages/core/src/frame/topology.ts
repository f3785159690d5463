// How a frame's triangles relate to each other. Users make frames too, so this is read from the public fields, and only here.
import type { Frame } from './frame.js';

/**
 * - 'tiled': the triangles lie edge to edge, or apart.
 * - 'layered': they lie on top of each other, and blend.
 * - 'landscape': they run from far to near, and each hides those before it.
 */
export type Topology = 'tiled' | 'layered' | 'landscape';

export const topologyOf = ({ overlapping, landscape }: Frame): Topology =>
  landscape ? 'landscape' : overlapping ? 'layered' : 'tiled';

/** Whether neighbors share their vertices, and so leave no gaps. If not, each triangle has three of its own. */
export const sharesVertices = ({ points, triangles }: Frame): boolean => points.length < triangles.length * 2;

/** The index of the first triangle that is no part of a landscape's sky. */
export const firstFacet = (frame: Frame): number => frame.landscape?.sky ?? 0;
