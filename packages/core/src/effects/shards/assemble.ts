import { firstFacet } from '../../frame/topology.js';
import { centroid } from '../../mesh/mesh.js';
import { clamp, random, smoothstep, wrap } from '../../mesh/noise.js';
import type { EffectContext, Intro, Steps } from '../effect.js';
import type { Assemble } from './options.js';
import { safeWayOf, Shard, within } from './shard.js';

/** The shares of the whole for which each shard flies, and for which it then gleams. */
const FLIGHT = 0.48;
const GLEAM = 0.06;

/** How much of a shard's turn is chance. The rest is its place, so that the picture grows as one piece. */
const DISORDER = 0.2;

/** The length of a flight, in diagonals of the view. */
const REACH = 0.55;

/** The same in a landscape, where a triangle hides all that is below it and so has to stay near its place. */
const LANDSCAPE_REACH = 0.05;

const SIDES = { around: [0, 0], left: [-1, 0], right: [1, 0], top: [0, -1], bottom: [0, 1] };

/** The progress at each time, and the intro that this makes. */
function timeline(duration: number, loop: number | undefined): [(time: number) => number, Intro] {
  const seconds = loop ? Math.min(duration, loop / 3) : duration;
  function progressAt(time: number): number {
    // At a negative `speed` the time falls from 0, and the picture must not stay empty.
    const played = loop ? Math.min(wrap(time, loop), loop - wrap(time, loop)) : Math.abs(time);
    return played < seconds ? played / seconds : 1;
  }
  return [progressAt, { duration: seconds, isPlayingAt: (time) => progressAt(time) < 1 }];
}

/** Returns a function from a place to when its facet lands, from 0 for the first to 1 for the last. */
function landingOrder(from: Assemble['from'], { rest, mesh: { width, height } }: EffectContext) {
  const [sideX, sideY] = SIDES[from];
  const depthOf = (x: number, y: number) =>
    from === 'around'
      ? Math.sqrt((clamp(x, 0, width) - width / 2) ** 2 + (clamp(y, 0, height) - height / 2) ** 2)
      : clamp(x, 0, width) * sideX + clamp(y, 0, height) * sideY;
  // A logo may fill only some of the view, and no time is to pass with nothing to see.
  let least = Infinity;
  let most = -Infinity;
  for (let triangle = 0; triangle < rest.triangleKeys.length; triangle++) {
    const depth = depthOf(centroid(rest, triangle, 0), centroid(rest, triangle, 1));
    least = Math.min(least, depth);
    most = Math.max(most, depth);
  }
  return (x: number, y: number): number => {
    const share = clamp((depthOf(x, y) - least) / (most - least || 1));
    // Few facets lie near the center, so they take less of the time.
    return from === 'around' ? share * (0.35 + 0.65 * share) : share;
  };
}

/** Shards come from the side that is not built yet, so that few of them pass over the part that is. */
export function assemble({ duration, from, progress: given }: Assemble, context: EffectContext): Steps {
  const { frame, mesh, paints, options } = context;
  const { width, height, triangleKeys, facets = triangleKeys.length } = mesh;
  const [progressAt, intro] = timeline(duration, options.loop);
  const orderAt = landingOrder(from, context);
  const [sideX, sideY] = SIDES[from];
  const diagonal = Math.sqrt(width * width + height * height);
  const shard = new Shard(frame);

  /** Places the loaded shard, with a share of its flight still `left`. */
  function fly(key: number, left: number): void {
    const { x, y } = shard;
    // It slows down, but still has some speed as it lands. Otherwise a hairline crack would linger.
    const away = left * (0.1 + 0.9 * left * (0.45 + 0.55 * left));
    const reach = diagonal * (frame.landscape ? LANDSCAPE_REACH : REACH) * (0.6 + 0.4 * random(key, 41));
    let wayX = sideX;
    let wayY = sideY;
    if (from === 'around') {
      const distance = Math.sqrt((x - width / 2) ** 2 + (y - height / 2) ** 2) + 1e-9;
      wayX = (x - width / 2) / distance;
      wayY = (y - height / 2) / distance;
    }
    // The path is a curve, as the sideways part of it is over sooner.
    const sideways = (random(key, 42) - (from === 'around' ? 0.25 : 0.5)) * 1.3 * left;
    // Shards that all set off from the edge of the view would outline it.
    const travel = away * (0.5 + 0.5 * random(key, 47));
    shard.offsetX = within((wayX - wayY * sideways) * reach, x, width) * travel;
    shard.offsetY = within((wayY + wayX * sideways) * reach, y, height) * travel;
    shard.looseness = left;
    const fourth = left * left * (left * left);
    shard.size = (1 - fourth * fourth) * (1 - 0.25 * left);
    const turn = left * (0.1 + 0.9 * left);
    shard.spin = (random(key, 43) - 0.5) * 0.9 * turn;
    shard.tumble = (0.45 + 0.6 * random(key, 44)) * turn;
    shard.axis = random(key, 45);
    shard.place();
  }

  /** A sky and a network's lines and dots are no facets, and fade in as a whole. */
  function fadeIn(start: number, end: number, share: number): void {
    for (let paint = 0; paint < paints.length; paint++)
      for (let i = start * 4 + 3; i < end * 4; i += 4) paints[paint][i] *= smoothstep(clamp(share));
  }

  return {
    intro: given === undefined ? intro : undefined,
    finish(tick) {
      const progress = tick.reducedMotion ? 1 : clamp(given ?? progressAt(tick.time));
      if (progress === 1) return;
      shard.safeWay = safeWayOf(tick.legibility.contrast?.guard, context.recolor?.luminances);
      // Without a background, `contrast` cannot judge a translucent sky, so it is there from the start.
      if (!tick.legibility.contrast) fadeIn(0, firstFacet(frame), progress * 2.5);
      fadeIn(facets, triangleKeys.length, progress * 2 - 0.9);
      for (let triangle = firstFacet(frame); triangle < facets; triangle++) {
        const key = triangleKeys[triangle] | 0;
        shard.load(triangle);
        const order = orderAt(shard.x, shard.y) * (1 - DISORDER) + random(key, 40) * DISORDER;
        const toLanding = FLIGHT + order * (1 - FLIGHT - GLEAM) - progress;
        if (toLanding >= FLIGHT) shard.hide();
        else if (toLanding > 0) fly(key, toLanding / FLIGHT);
        // A gleam runs along the growing edge, and peaks as each shard locks into place.
        const gleam = 1 - Math.abs(toLanding) / GLEAM;
        if (gleam > 0) shard.light(0.36 * smoothstep(gleam) * (0.2 + 0.8 * random(key, 46)));
      }
    },
  };
}
