import { parseColor } from '../../color/parse-color.js';
import type { Rgba } from '../../color/rgba.js';
import type { Box } from '../../effects/effect.js';
import { windowOf } from '../listen.js';
import { pageColor } from '../page-color.js';
import { boxOf, hasArea } from './boxes.js';
import { observePage } from './observe-page.js';
import { isElement, readElement, type Reading } from './read-element.js';
import { readOpacity } from './read-opacity.js';

/** What the index knows of one element. */
export interface Entry {
  element: Element;
  parent: Entry | undefined;
  /** Its CSS `position`. */
  position: string;
  /** Whether it is part of a player's own markup. */
  isPicture: boolean;
  /** Measured from its parent's top left corner, so that it stays valid when an ancestor moves. */
  box: Box;
  /** The reading of the parent that `box` was measured for. */
  measuredFor?: Reading | null;
  /** Missing until a player needs it, and again after a change. It is null if the element is hidden. */
  reading?: Reading | null;
  /** Whether its content can move within it while its size stays the same. */
  isLoose: boolean;
}

/** The box that a player adds to its host, and the box in which React mounts a player. */
const PICTURE = '[data-triangles-layer],[data-triangle-layer]';

/** In pixels. Boxes under a transform have rounding errors. */
const isNear = (a: number, b: number) => Math.abs(a - b) < 0.1;

const hasSameSize = (a: Box, b: Box) =>
  isNear(a.right - a.left, b.right - b.left) && isNear(a.bottom - a.top, b.bottom - b.top);

export type TextIndex = ReturnType<typeof createTextIndex>;

/**
 * A cache of one document's layout and text, which all its players share. An element is read when a player first
 * needs it, and again only after a change to it. `onChange` is called when there are changes for `flush` to apply.
 */
export function createTextIndex(document: Document, onChange: () => void) {
  const entries = new WeakMap<Node, Entry>();
  const range = document.createRange();
  const colors = new Map<string, Rgba | undefined>();
  /** Valid within one task only, as the page may scroll between two. */
  const rects = new Map<Entry, DOMRect>();

  /** Text flows around a float within boxes that do not move, so with floats an unchanged box proves nothing. */
  let hasFloats = false;

  const nearestEntry = (node: Node | null | undefined): Entry | undefined =>
    node ? (entries.get(node) ?? nearestEntry(node.parentNode)) : undefined;
  const page = observePage(document, onChange, (node) => nearestEntry(node)?.isPicture === false);

  /** `probeHost` is where a color that only the browser can convert is tried out. */
  function readColor(color: string, probeHost: Element): Rgba | undefined {
    if (!colors.has(color)) colors.set(color, parseColor(color) ?? pageColor(probeHost, color));
    return colors.get(color);
  }

  /** An element with no box, as under `display: contents`, is placed at its parent's corner. */
  function rectOf(entry: Entry): DOMRect {
    if (!rects.size) queueMicrotask(() => rects.clear());
    let rect = rects.get(entry) ?? entry.element.getBoundingClientRect();
    if (entry.parent && !(rect.x || rect.y || rect.width || rect.height)) {
      const { x, y } = rectOf(entry.parent);
      rect = new DOMRect(x, y);
    }
    rects.set(entry, rect);
    return rect;
  }

  function measure(entry: Entry): Box {
    const { x, y } = rectOf(entry.parent ?? entry);
    const { left, top, right, bottom } = rectOf(entry);
    return boxOf(left - x, top - y, right - x, bottom - y);
  }

  function hasMoved(entry: Entry | undefined): boolean {
    if (!entry) return false;
    const box = measure(entry);
    return !(
      hasSameSize(box, entry.box) &&
      isNear(box.left, entry.box.left) &&
      isNear(box.top, entry.box.top)
    );
  }

  /**
   * If an element or its next sibling has moved, so may the other siblings, and their parent must be read again.
   * Every ancestor is checked, because a margin can collapse through one that stays in place.
   */
  function checkLayout(node: Node): void {
    for (let entry = nearestEntry(node); entry; entry = entry.parent) {
      const next = entry.element.nextElementSibling;
      if (hasFloats || hasMoved(entry) || (next && hasMoved(entries.get(next))))
        (entry.parent ?? entry).reading = undefined;
    }
  }

  /** Drops an element's entry. Those of its descendants then have the wrong parent, and are replaced too. */
  function forget(node: Node | null): void {
    const entry = node && entries.get(node);
    if (!entry) return;
    entry.reading = undefined;
    entries.delete(node);
  }

  function createEntry(element: Element, parent: Entry | undefined): Entry {
    const { position, display, float } = windowOf(element).getComputedStyle(element);
    if (float !== 'none') hasFloats = true;
    // A positioned box moves apart from the ancestors between it and its containing block.
    if (!/static|relative/.test(position))
      for (let at = parent; at && (position !== 'absolute' || at.position === 'static'); at = at.parent)
        at.isLoose = true;
    const isPicture = parent?.isPicture || element.matches(PICTURE);
    const isLoose = display === 'inline';
    const entry = { element, parent, position, isPicture, isLoose, box: boxOf(0, 0) };
    forget(element);
    entries.set(element, entry);
    return entry;
  }

  return {
    /** An element's entry, with a box that is up to date. The parent must have been read. */
    entryOf(element: Element, parent?: Entry): Entry {
      const known = entries.get(element);
      const entry = known && known.parent === parent ? known : createEntry(element, parent);
      if (parent ? entry.measuredFor !== parent.reading : !entry.reading) {
        const box = measure(entry);
        if (hasFloats || entry.isLoose || !hasArea(box) || !hasSameSize(box, entry.box))
          entry.reading = undefined;
        Object.assign(entry, { box, measuredFor: parent?.reading });
      }
      return entry;
    },

    read(entry: Entry, probeHost: Element): Reading | null {
      if (entry.reading !== undefined) return entry.reading;
      const { element } = entry;
      const readCss = (color: string) => readColor(color, probeHost);
      const tools = { shadowRoot: page.enter(element), range, readCss };
      const reading = readElement(element, rectOf(entry), entry.parent?.reading ?? undefined, tools);
      if (reading)
        reading.opacity = readOpacity(element, reading.opacity, () => page.report(element, 'content'));
      entry.reading = reading ?? null;
      return entry.reading;
    },

    /** Applies the changes since the last call, and checks whether `layer` has moved. */
    flush(layer?: Element): void {
      const changes = page.takeChanges();
      rects.clear();
      colors.clear();
      if (layer) checkLayout(layer);
      for (const [node] of changes) checkLayout(node);
      for (const [node, change] of changes) {
        const entry = entries.get(node);
        if (entry && change === 'content') entry.reading = undefined;
        if (change !== 'style') continue;
        forget(node);
        // For selectors such as `:hover + .menu`.
        if (isElement(node)) forget(node.nextElementSibling);
      }
    },

    readColor,
    page,
  };
}
