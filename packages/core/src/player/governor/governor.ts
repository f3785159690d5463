import { startLoopIn } from '../../loop/frame-loop.js';
import { ifAvailable } from '../../page/if-available.js';
import { windowOf } from '../../page/listen.js';
import {
  CHEAP_START,
  govern,
  HELD,
  hurry,
  LEVELS,
  ratioAt,
  START,
  type Policy,
  type Sample,
} from './policy.js';

/** A moving picture's share in its page's budget. */
export interface Share {
  document: Document;
  /** Whether the picture may draw in this frame. */
  takeTurn(): boolean;
  /** The pixel ratio to draw with, in place of the full one. */
  lower(fullRatio: number): number;
  /** Counts the time since `start`, a reading of `performance.now()`, against the budget. */
  charge(start: number): void;
  /** Tells what is being drawn. Another scene than the last may cost less, and is soon tried at a better level. */
  noteScene(scene: object): void;
  leave(): void;
}

/** Frame times jitter, so a draw that is due within this many seconds is made now. */
const TOLERANCE = 0.004;
const BLANK: Sample = { interval: 0, asked: false, script: 0, tail: 0 };

/** There while a document has moving pictures. */
const governors = new WeakMap<Document, { share(layer: HTMLElement): Share; isHolding(): boolean }>();
/** What is known of each picture and each page when it stops, so that a wake by the pointer need not learn it anew. */
const lastPolicies = new WeakMap<HTMLElement, Policy>();
const ownTimes = new WeakMap<Document, Policy['own']>();

function createGovernor(document: Document, start: Policy) {
  const root = document.documentElement;
  let policy = { ...start, own: ownTimes.get(document) ?? start.own };
  let sample = { ...BLANK };
  let lastWork = 0;
  let shares = 0;
  /** Goes up each time that the pictures may draw. They do so in the same frames, which leaves the others free. */
  let turn = 0;
  let sinceTurn = 0;

  function afterPaint(): void {
    sample.tail = (performance.now() - lastWork) / 1000;
    const { level } = policy;
    policy = govern(policy, sample, Math.min(windowOf(root).devicePixelRatio, 2));
    // One last turn, for the sharp picture that is then held.
    if (policy.level === HELD && level !== HELD) turn++;
    sample = { ...BLANK };
  }

  // A message that is posted in a frame arrives once the browser has painted it. A timer does too, less promptly.
  const channel = ifAvailable(() => new MessageChannel());
  if (channel) channel.port1.onmessage = afterPaint;
  const awaitPaint = () => (channel ? channel.port2.postMessage(0) : setTimeout(afterPaint));

  const loop = startLoopIn(root, (_, delta) => {
    lastWork = performance.now();
    if (delta && !sample.interval) awaitPaint();
    sample.interval ||= delta;
    const interval = 1 / LEVELS[policy.level].rate;
    const isPaused = policy.phase === 'paused';
    sinceTurn = isPaused ? 0 : sinceTurn + delta;
    if (isPaused || sinceTurn < interval - TOLERANCE) return;
    sinceTurn = Math.min(sinceTurn - interval, interval / 2);
    turn++;
  });

  function share(layer: HTMLElement): Share {
    let lastTurn = -1;
    let lastScene: object | undefined;
    shares++;
    return {
      document,
      takeTurn() {
        sample.asked = true;
        const isNew = turn !== lastTurn;
        lastTurn = turn;
        return isNew;
      },
      lower: (fullRatio) => ratioAt(policy.level, fullRatio),
      charge(start) {
        lastWork = performance.now();
        // Never quite nothing, as a coarse timer would have it.
        sample.script += (lastWork - start || 0.01) / 1000;
      },
      noteScene(scene) {
        if (lastScene && scene !== lastScene) policy = hurry(policy);
        lastScene = scene;
      },
      leave() {
        policy = hurry(policy);
        lastPolicies.set(layer, { ...policy, level: Math.min(policy.level, HELD - 1) });
        shares--;
        if (shares) return;
        ownTimes.set(document, policy.own);
        loop.pause();
        channel?.port1.close();
        governors.delete(document);
      },
    };
  }

  return { share, isHolding: () => policy.level === HELD };
}

/** `startsCheap` counts only if no other picture moves on the page, and nothing is known of this one. */
export function takeShare(layer: HTMLElement, startsCheap = false): Share {
  const start = lastPolicies.get(layer) ?? (startsCheap ? CHEAP_START : START);
  const document = layer.ownerDocument;
  const governor = governors.get(document) ?? createGovernor(document, start);
  governors.set(document, governor);
  return governor.share(layer);
}

/** Whether the document's moving pictures are being held still. */
export const isHolding = (document: Document): boolean => !!governors.get(document)?.isHolding();
