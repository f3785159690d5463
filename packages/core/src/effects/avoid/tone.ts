import type { Rgba } from '../../color/rgba.js';
import { topologyOf } from '../../frame/topology.js';
import { clamp, smoothstep } from '../../mesh/noise.js';
import type { TextLimits } from '../legibility.js';
import type { Facet } from './facet.js';
import { depthOf } from './levels.js';
import { ToneTarget } from './tone-target.js';
import type { Zone } from './zone.js';

/** The most by which a toned facet overshoots the depth that it needs, as a share of its change. */
const RELIEF = 0.26;

/** The sky's feather, as a multiple of the usual one. Its bands span the view, so a short feather would show as a stripe. */
const SKY_REACH = 3;

const target = /* @__PURE__ */ new ToneTarget();
const strictest = /* @__PURE__ */ new ToneTarget();

/** The backdrop, toned for all of the text. */
export function toneBackdrop(backdrop: Rgba, zones: Zone[]): Rgba {
  target.reset();
  for (const { needs, strength } of zones) if (needs.depth) target.add(needs.side, needs.depth, strength);
  const color = Uint8ClampedArray.from(backdrop);
  // It overshoots by far. Otherwise every toned triangle would have the same lightness as the backdrop.
  target.tone(color, 0, 0.9);
  return [color[0], color[1], color[2], 255];
}

function gapToSky({ geometry }: Facet, { boxes }: Zone): number {
  let gap = Infinity;
  for (let i = 0; i < boxes.length; i++) gap = Math.min(gap, geometry.gapFromBounds(boxes[i]));
  return gap;
}

/** By how many levels the sky behind a zone's text falls short. */
function skyShortfall(facet: Facet, zone: Zone): number {
  let most = 0;
  for (let band = 0; band < facet.sky; band++) {
    const shortfall = zone.needs.depth - depthOf(facet.context.frame.colors, band * 4, zone.needs.side);
    if (shortfall <= most) continue;
    facet.load(band);
    if (!gapToSky(facet, zone)) most = shortfall;
  }
  return most;
}

/** No band changes more than those behind the text must, so that a sunset below the text is kept. */
function addSkyTarget(facet: Facet, zone: Zone): void {
  const { side, depth, feather } = zone.needs;
  const gap = gapToSky(facet, zone);
  if (!depth || (gap && !zone.skyShortfall)) return;
  const most = gap
    ? depthOf(facet.context.frame.colors, facet.triangle * 4, side) + zone.skyShortfall
    : depth;
  // The weight falls slowly at first. Otherwise the sky would have a crease between two texts.
  target.add(side, Math.min(depth, most), zone.strength * smoothstep(clamp(1 - gap / (feather * SKY_REACH))));
}

/** Changes the lightness of fills and outlines at these zones. `backdrop` is the color behind them, if that is known. */
export function tone(facet: Facet, zones: Zone[], backdrop: Rgba | undefined, limits?: TextLimits): void {
  const { frame } = facet.context;
  const { colors, strokeColors, strokeWidth } = frame;
  // Translucent colors that overlap can add up to an opaque one.
  const addsUp = topologyOf(frame) === 'layered' || (!!strokeWidth && strokeColors === colors);
  if (limits) limits.backdrop = backdrop;
  facet.start(frame);
  strictest.reset();
  for (let i = 0; i < zones.length; i++) {
    strictest.add(zones[i].needs.side, zones[i].needs.depth, 1);
    zones[i].skyShortfall = skyShortfall(facet, zones[i]);
  }

  for (let triangle = 0, at = 0; triangle < facet.count; triangle++, at += 4) {
    if (facet.isHidden(triangle)) continue;
    const isSolid = colors[at + 3] === 255 || addsUp;
    // Most facets are fine for every style of text, so their distance from it does not matter.
    if (isSolid && strokeColors === colors && !limits && strictest.accepts(colors, at)) continue;

    const isSky = triangle < facet.sky;
    facet.load(triangle);
    target.reset();
    for (let i = 0; i < zones.length; i++) {
      const { method, side, depth } = zones[i].needs;
      if (isSky) addSkyTarget(facet, zones[i]);
      else if (method !== 'clear') target.add(side, depth, facet.weightOf(zones[i]));
    }
    if (target.isIdle) continue;

    limits?.depths.set(target.depths, triangle * 2);
    const relief = isSky ? 0 : (RELIEF / 255) * (facet.randomBytes() >> 8);
    if (isSolid || !backdrop) target.tone(colors, at, relief);
    else if (colors[at + 3]) target.toneOver(colors, at, relief, backdrop);
    if (strokeColors !== colors) target.tone(strokeColors, at, 0);
  }
}
