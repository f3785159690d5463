import type { Rgba } from '../../color/rgba.js';
import type { Box } from '../../effects/effect.js';
import type { Work } from '../../shared/work.js';
import { ancestorsOf } from '../listen.js';
import { addEdges, boxOf, grow, hasArea, intersect, shift } from './boxes.js';
import { isElement, type Reading, type Run } from './read-element.js';
import type { Entry, TextIndex } from './text-index.js';

/** One of the boxes that clip or scroll an element's content. */
interface Clip {
  owner?: Entry;
  box?: Box;
  travel?: Box;
  outer: Clip | undefined;
}

/**
 * Where a box is: within each scrolling box that moves it past the picture, and under the key `undefined` all that
 * it can cover on the page. The first key is the innermost.
 */
type Places = Map<Box | undefined, Box>;

/** Something that the page paints: a line of text, or else a background. */
export interface Mark {
  places: Places;
  run?: Run;
  color?: Rgba;
  image?: Reading['image'];
  /** The opacity of its ancestors that do not hold the picture, and of those that do. */
  opacity: number;
  sharedOpacity: number;
  holdsPicture?: boolean;
}

export interface Query {
  index: TextIndex;
  layer: Element;
  /** Matches more elements that count as text. */
  selector: string | undefined;
  /** Receives each reading that the result depends on. */
  used: Map<Entry, Reading | null>;
}

interface Painting {
  /** From back to front. */
  marks: Mark[];
  /** The layer's own mark, and its box. */
  picture: Mark;
  view: Box;
}

/** What an element passes to its children. */
interface Scope {
  box: Box;
  /** The clips of a child in the flow, of an absolute one and of a fixed one. */
  clips: (Clip | undefined)[];
  opacity: number;
  sharedOpacity: number;
}

/** The marks of one stacking context, in groups that are painted in the order of `z`. */
type Stack = { z: number; marks: Mark[] }[];

/** Content that is not positioned is painted after a negative `z-index`, and before any other. */
const IN_FLOW = -0.5;

/** An element is not read if it is farther from the picture than its width plus its height, or than this many pixels. */
const OVERHANG = 300;

const withoutTravel = (clip: Clip | undefined): Clip | undefined =>
  clip && { ...clip, travel: undefined, outer: withoutTravel(clip.outer) };

/** A sticky box does not count as scrolling: like a fixed one, it gets its space where it is now. */
const clipOf = ({ position }: Entry, { clips: [inFlow, absolute, fixed] }: Scope) =>
  position === 'sticky'
    ? withoutTravel(inFlow)
    : position === 'fixed'
      ? fixed
      : position === 'absolute'
        ? absolute
        : inFlow;

/** Lists what the page paints on and around a layer, unless the layer has no box. It yields after each element. */
export function* listMarks({ index, layer, selector, used }: Query): Work<Painting | undefined> {
  const path = [layer, ...ancestorsOf(layer)].filter(isElement).reverse();
  const holdsPicture = (entry: Entry) => path.includes(entry.element);

  function read(entry: Entry): Reading | null {
    const reading = index.read(entry, layer);
    if (!used.has(entry)) used.set(entry, reading);
    return reading;
  }

  function enter(entry: Entry, reading: Reading, outer: Scope): Scope {
    const box = shift(entry.box, outer.box.left, outer.box.top);
    const { position } = entry;
    const { travel, containsFixed, opacity } = reading;
    const isShared = holdsPicture(entry);
    let clip = clipOf(entry, outer);
    if (reading.clip || travel)
      clip = {
        owner: entry,
        box: reading.clip && shift(reading.clip, box.left, box.top),
        travel,
        outer: clip,
      };
    const [, absolute, fixed] = outer.clips;
    return {
      box,
      clips: [clip, containsFixed || position !== 'static' ? clip : absolute, containsFixed ? clip : fixed],
      opacity: outer.opacity * (isShared ? 1 : opacity),
      sharedOpacity: outer.sharedOpacity * ((isShared && !entry.isPicture && opacity) || 1),
    };
  }

  // First, go straight down to the layer, to learn where it is and what clips and scrolls it.
  const start: Scope = { box: boxOf(0, 0), clips: [], opacity: 1, sharedOpacity: 1 };
  let scope = start;
  let parent: Entry | undefined;
  let host: Entry | undefined;
  let isPinnedToHost = false;
  if (!layer.isConnected) return undefined;
  // A closed shadow root can only be found from inside.
  for (const element of path) index.page.observeTree(element.getRootNode() as Document | ShadowRoot);
  for (const element of path) {
    parent = index.entryOf(element, parent);
    const reading = read(parent);
    if (!reading) return undefined;
    scope = enter(parent, reading, scope);
    if (!parent.isPicture) host = parent;
    else if (parent.position === 'sticky') isPinnedToHost = true;
  }
  const view = scope.box;
  if (!hasArea(view)) return undefined;

  /** The boxes that clip and scroll the picture along with their other content, and so change nothing between them. */
  const shared = new Set<Entry | undefined>();
  for (let clip = scope.clips[0]; clip; clip = clip.outer) shared.add(clip.owner);
  if (isPinnedToHost) shared.delete(host);

  /** Returns nothing for a box that can never be over the picture. */
  function place(box: Box, clip: Clip | undefined): Places | undefined {
    const places: Places = new Map();
    for (; clip; clip = clip.outer) {
      if (shared.has(clip.owner)) continue;
      if (clip.travel) {
        places.set(clip.travel, box);
        box = addEdges(box, clip.travel);
      }
      if (clip.box) box = intersect(box, clip.box);
      if (!hasArea(box)) return undefined;
    }
    box = intersect(box, view);
    return hasArea(box) ? places.set(undefined, box) : undefined;
  }

  const marks: Mark[] = [];
  const picture: Mark = { ...scope, places: new Map() };

  function* visit(entry: Entry, outer: Scope, flow: Mark[], stack: Stack): Work {
    const { element, position } = entry;
    const isOnPath = holdsPicture(entry);
    const box = shift(entry.box, outer.box.left, outer.box.top);
    const own = clipOf(entry, outer);
    const overhang = Math.min(OVERHANG, box.right - box.left + box.bottom - box.top);
    // A header is always read, because it often holds a fixed bar.
    const mayShow =
      isOnPath || !hasArea(box) || place(grow(box, overhang), own) || element.matches('header,nav');
    const reading = mayShow && read(entry);
    if (!reading) return;
    const inner = enter(entry, reading, outer);
    if (!inner.opacity) return;
    const { runs, background: color, zIndex } = reading;
    if (entry.parent && (position !== 'static' || zIndex !== undefined)) {
      flow = [];
      stack.push({ z: zIndex ?? 0, marks: flow });
    }

    function add(to: Mark[], at: Box, clip: Clip | undefined, paint: Partial<Mark>): void {
      const places = place(at, clip);
      if (places) to.push({ places, opacity: inner.opacity, sharedOpacity: inner.sharedOpacity, ...paint });
    }

    if (entry.isPicture && isOnPath) {
      flow.push(picture);
      return;
    }
    if (selector && element.matches(selector)) add(flow, box, own, { run: runs[0] });
    // Another player's picture has unknown colors, as an image has.
    const image = entry.isPicture ? 'translucent' : reading.image;
    // The body's background is the whole page's.
    const backgrounds = element === layer.ownerDocument.body ? marks : flow;
    if (color?.[3] || image)
      add(backgrounds, isOnPath ? view : box, isOnPath ? undefined : own, {
        color,
        image,
        holdsPicture: isOnPath,
      });
    if (entry.isPicture) return;

    const isContext = zIndex !== undefined || !entry.parent;
    const content = isContext ? [] : flow;
    const groups = isContext ? [{ z: IN_FLOW, marks: content }] : stack;
    for (const run of runs)
      for (const line of run.lines) add(content, shift(line, box.left, box.top), inner.clips[0], { run });
    for (const child of reading.children) {
      yield;
      const childEntry = index.entryOf(child, entry);
      yield* visit(childEntry, inner, content, groups);
      if (childEntry.position === 'sticky' && holdsPicture(childEntry)) {
        // What follows a sticky picture in its container scrolls past it.
        const free = box.bottom - box.top - (childEntry.box.bottom - childEntry.box.top);
        inner.clips[0] = { travel: boxOf(0, -free, 0, free), outer: inner.clips[0] };
      }
    }
    if (isContext)
      for (const group of groups.sort((a, b) => a.z - b.z)) for (const mark of group.marks) flow.push(mark);
  }

  yield* visit(index.entryOf(path[0]), start, marks, []);
  return { marks, picture, view };
}
