import type { EffectContext, PageText, Steps } from '../effect.js';
import { cover, fade, shrink } from './clear.js';
import { Facet } from './facet.js';
import type { Avoid } from './options.js';
import { canCover, planZones, readAreas, type Plan } from './plan.js';
import type { Zone } from './zone.js';
import { Zones } from './zones.js';
import { tone, toneBackdrop } from './tone.js';

const NO_TEXT: PageText = { boxes: [] };

/** `findText` is called in every frame. It must read no layout, and return a new object only when the text has changed. */
export function avoid(options: Avoid, context: EffectContext, findText?: () => PageText | undefined): Steps {
  const { frame } = context;
  const { background } = frame;
  const picture = { background, covers: canCover(context) };
  const areas = readAreas(options, context);
  const zones = context.keep(() => new Zones());
  const facet = new Facet(context);
  const clear = options.style === 'clear' && !options.fades ? shrink : fade;
  // Only `sheen` changes colors after this effect, and recording its limits takes time.
  const limits = context.options.sheen ? { depths: new Float32Array(facet.count * 2) } : undefined;
  let text: PageText | undefined;
  let plan: Plan;
  let toClear: Zone[] = [];
  let toCover: Zone[] = [];
  let isEasing = false;

  /** Advances the zones that are opening or closing by `elapsed` seconds. */
  function ease(elapsed: number): void {
    isEasing = zones.ease(elapsed);
    const { list } = zones;
    toClear = list.filter(({ needs }) => needs.method === 'clear');
    toCover = list.filter(({ needs }) => needs.method === 'cover');
    if (facet.isTiled)
      for (const zone of list) zone.restGaps ??= facet.atRest(({ geometry }) => zone.gap(geometry));
    frame.background = plan.backdrop && plan.tonesBackdrop ? toneBackdrop(plan.backdrop, list) : background;
  }

  return {
    legibility: { avoid: limits },
    finish({ elapsed, legibility: { contrast } }) {
      const found = findText?.() ?? NO_TEXT;
      if (found !== text) {
        plan = planZones(
          options,
          { ...found, boxes: [...areas, ...found.boxes] },
          { ...picture, guard: contrast?.guard },
          context,
        );
        zones.want(plan.wanted, frame.height, !text);
        text = found;
        isEasing = true;
      }
      if (isEasing) ease(elapsed);

      // `contrast` goes first, so that text which it already makes readable causes no further change.
      contrast?.apply();
      limits?.depths.fill(0);
      if (toClear.length) clear(facet, toClear);
      if (toCover.length) cover(facet, toCover);
      if (facet.sky || toClear.length < zones.list.length)
        tone(facet, zones.list, plan.tonesBackdrop ? frame.background : plan.backdrop, limits);
      return isEasing;
    },
  };
}
