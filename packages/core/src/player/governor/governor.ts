import { startLoopIn } from '../../loop/frame-loop.js';
import { windowOf } from '../../page/listen.js';
import { HELD, LEVELS, ratioAt } from './levels.js';
import { createMeter } from './meter.js';
import { govern, startPolicy } from './policy.js';

/** A moving picture's share in its page's budget. */
export interface Seat {
  document: Document;
  /** Whether the picture may draw in this frame. */
  takeTurn(): boolean;
  /** The pixel ratio to draw with, in place of the full one. */
  lower(fullRatio: number): number;
  /** Counts the time since `start`, a reading of `performance.now()`, against the budget. */
  charge(start: number): void;
  leave(): void;
}

interface Governor {
  isHolding(): boolean;
  seat(layer: HTMLElement): Seat;
}

/** Frame times jitter, so a draw that is due within this many seconds is made now. */
const TOLERANCE = 0.004;

/** There while a document has moving pictures. */
const governors = new WeakMap<Document, Governor>();
/** Where each picture left off, so that one which the pointer wakes again and again need not find its level anew. */
const lastLevels = new WeakMap<HTMLElement, number>();

function createGovernor(document: Document, level: number | undefined): Governor {
  const root = document.documentElement;
  let policy = startPolicy(level);
  let seats = 0;
  /** Goes up each time that the pictures may draw. They do so in the same frames, which leaves the others free. */
  let turn = 0;
  let sinceTurn = 0;

  const meter = createMeter(
    () => policy.phase === 'probing',
    (report) => {
      const before = policy.level;
      policy = govern(policy, { ...report, fullRatio: Math.min(windowOf(root).devicePixelRatio, 2) });
      // One last turn, for the sharp picture that is then held.
      if (policy.level === HELD && before !== HELD) turn++;
    },
  );

  const loop = startLoopIn(root, (_, delta) => {
    meter.frame(delta);
    const interval = 1 / LEVELS[policy.level].rate;
    sinceTurn += delta;
    if (policy.phase === 'probing' || sinceTurn < interval - TOLERANCE) return;
    sinceTurn = Math.min(sinceTurn - interval, interval / 2);
    turn++;
  });

  return {
    isHolding: () => policy.level === HELD,

    seat(layer) {
      let lastTurn = -1;
      seats++;
      return {
        document,
        takeTurn() {
          const isNew = turn !== lastTurn;
          lastTurn = turn;
          return isNew;
        },
        lower: (fullRatio) => ratioAt(policy.level, fullRatio),
        charge: meter.charge,
        leave() {
          lastLevels.set(layer, Math.min(policy.level, HELD - 1));
          seats--;
          if (seats) return;
          loop.pause();
          meter.stop();
          governors.delete(document);
        },
      };
    },
  };
}

export function takeSeat(layer: HTMLElement): Seat {
  const document = layer.ownerDocument;
  const governor = governors.get(document) ?? createGovernor(document, lastLevels.get(layer));
  governors.set(document, governor);
  return governor.seat(layer);
}

/** Whether the document's moving pictures are being held still. */
export const isHolding = (document: Document): boolean => !!governors.get(document)?.isHolding();
