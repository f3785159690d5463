import type { Color } from '../color/chroma.js';
import { rememberColors } from '../color/remember-colors.js';
import type { Rgba } from '../color/rgba.js';
import { requireFeature } from '../features/require-feature.js';
import { centroid } from '../mesh/mesh.js';
import { callback } from '../options/rules.js';
import type { Frame } from '../frame/frame.js';
import type { Effect, Pointer, Step } from './effect.js';

/** What an `effect` gets beside the frame and the time. It is rewritten for each frame. */
type EffectState = {
  /** x, y per triangle: the mean of its corners, when this is first read in a frame. */
  readonly centers: Float32Array;
  /** The pointer, if the picture follows it. */
  readonly pointer: Pointer | undefined;
  /** Whether `time` stands still for the visitor's sake: under reduced motion, or on a paused page. Show an entrance as finished then. */
  readonly reducedMotion: boolean;
  /** Turns a CSS or chroma-js color into red, green, blue and alpha from 0 to 255. `brand` and `scheme` leave it as it is. */
  readonly readColor: (color: Color, option?: string) => Rgba;
};

// There is one `state`. As a rest parameter, it lets an effect pass for a function of two arguments too.
export type UsersEffect = (frame: Frame, time: number, ...state: EffectState[]) => void;

/** The `effect` option. Unlike the kit's own effects, it works in the page's pixels, which clicks are in. */
export const usersEffect: Effect<UsersEffect, undefined> = {
  rule: callback<UsersEffect>(),
  phase: 'picture',
  moves: () => true,

  setUp(change, context) {
    const { frame, scale, readPageColor } = context;
    let centers: Float32Array | undefined;
    let hasCenters = false;
    const state = {
      get centers() {
        centers ??= new Float32Array(frame.colors.length / 2);
        if (!hasCenters) for (let i = 0; i < centers.length; i++) centers[i] = centroid(frame, i >> 1, i & 1);
        hasCenters = true;
        return centers;
      },
      pointer: undefined as Pointer | undefined,
      reducedMotion: false,
      readColor: rememberColors((color: Color, option = 'effect') => readPageColor(color as string, option)),
    };

    const step: Step = ({ time, pointer, reducedMotion }) => {
      hasCenters = false;
      state.pointer = pointer;
      state.reducedMotion = reducedMotion;
      // A function of two parameters may have a third with a default of its own.
      if (change.length === 2) change(frame, time);
      else change(frame, time, state);
    };
    return {
      finish: scale === 1 ? step : requireFeature(context.features, 'scale').inPagePixels(step, context),
    };
  },
};
