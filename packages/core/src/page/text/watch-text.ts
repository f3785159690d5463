import type { PageText } from '../../effects/effect.js';
import { clamp } from '../../mesh/noise.js';
import { reject } from '../../options/reject.js';
import { sameValue } from '../../options/same-value.js';
import type { Work } from '../../shared/work.js';
import type { Stop } from '../listen.js';
import { inSlices, runUntil } from '../time-slices.js';
import { findText } from './find-text.js';
import type { Reading } from './read-element.js';
import { createTextIndex, type Entry, type TextIndex } from './text-index.js';

export interface TextWatch {
  /** Missing until the text has first been measured. */
  text?: PageText;
  /** Updates `text` at once, without calling back. If that would take long, it finishes later and then calls back. */
  catchUp(selector: string | undefined): void;
  stop: Stop;
}

/** Milliseconds that `catchUp` may take. */
const SLICE = 12;

/** After each update, changes are left to collect for this many times as long as it took, within these milliseconds. */
const REST_FACTOR = 8;
const LEAST_REST = 100;
const MOST_REST = 1000;

/** A document's index, and the function with which each of its watches updates its text. */
interface Shared {
  index: TextIndex;
  updates: Set<() => Work>;
  schedule(): void;
}

const documents = new WeakMap<Document, Shared>();

function share(document: Document): Shared {
  const index = createTextIndex(document, schedule);
  const updates: Shared['updates'] = new Set();
  let state: 'idle' | 'busy' | 'busy, and asked again' = 'idle';

  function* updateAll(): Work {
    const start = performance.now();
    state = 'busy';
    try {
      if (!updates.size) return;
      index.flush();
      for (const update of updates) yield* update();
      index.page.reportAnimations();
    } finally {
      setTimeout(endRest, clamp((performance.now() - start) * REST_FACTOR, LEAST_REST, MOST_REST));
    }
  }

  function endRest(): void {
    if (state === 'busy') state = 'idle';
    else void inSlices(updateAll());
  }

  function schedule(): void {
    if (state === 'idle') void inSlices(updateAll());
    state = 'busy, and asked again';
  }

  return { index, updates, schedule };
}

function checkSelector(element: Element, selector: string): void {
  try {
    element.matches(selector);
  } catch {
    reject('avoid.elements', selector, 'a CSS selector');
  }
}

/** Follows the text over a layer, and calls `onChange` when `text` is new. */
export function watchText(layer: HTMLElement, onChange: () => void): TextWatch {
  let document = layer.ownerDocument;
  let shared = join();
  let selector: string | undefined;
  let size = { width: 0, height: 0 };
  /** The readings that `text` was worked out from. It is up to date for as long as the index still holds them all. */
  let used = new Map<Entry, Reading | null>();
  let isMeasuring = false;

  function join(): Shared {
    const joined = documents.get(document) ?? share(document);
    documents.set(document, joined);
    joined.updates.add(update);
    return joined;
  }

  function leave(): void {
    used = new Map();
    if (!shared.updates.delete(update) || shared.updates.size) return;
    shared.index.page.stop();
    documents.delete(document);
  }

  const isStale = () =>
    !isMeasuring && (!used.size || [...used].some(([entry, reading]) => entry.reading !== reading));

  /** Measures the text, and returns whether it is new. It gives up if another measurement starts. */
  function* measure(): Work<boolean> {
    if (document !== layer.ownerDocument) {
      // The layer was moved, as a portal's is into a popup window.
      leave();
      document = layer.ownerDocument;
      shared = join();
    }
    const own = new Map<Entry, Reading | null>();
    const work = findText({ index: shared.index, layer, selector, used: own }, size);
    used = own;
    isMeasuring = true;
    let step = work.next();
    for (; !step.done; step = work.next()) {
      yield;
      if (used !== own) return false;
    }
    isMeasuring = false;
    if (sameValue(step.value, watch.text)) return false;
    watch.text = step.value;
    return true;
  }

  function* update(): Work {
    if (isStale() && (yield* measure())) onChange();
  }

  const watch: TextWatch = {
    catchUp(next) {
      if (next) checkSelector(layer, next);
      shared.index.flush(layer);
      shared.schedule();
      const nextSize = { width: layer.offsetWidth, height: layer.offsetHeight };
      if (next === selector && sameValue(nextSize, size) && !isStale()) return;
      selector = next;
      size = nextSize;
      const work = measure();
      if (runUntil(work, performance.now() + SLICE).done) return;
      void inSlices(work).then((isNew) => {
        // The page may have changed meanwhile.
        shared.schedule();
        if (isNew) onChange();
      });
    },
    stop: leave,
  };
  return watch;
}
