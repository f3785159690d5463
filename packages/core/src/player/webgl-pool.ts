import type { Features } from '../features/loaded.js';
import type { Surface } from '../render/surface.js';
import { webglSurface } from '../render/webgl-surface.js';

/** Browsers drop the oldest context past 16 (8 on Android), and that one may be the page's own. */
const MAX_CONTEXTS = 6;

/** One display's dealings with the pool. */
export interface WebglClaim {
  /**
   * Says whether the display has a use for a context now, and whether it is content with the surface
   * that it has. Returns a new surface if it is not and there is one to give.
   */
  renew(renderer: string, wanted: boolean, isContent: boolean): Surface | undefined;
  /** Lets another have its context. */
  spare(): void;
  /** Leaves the queue. */
  withdraw(): void;
}

interface Member {
  /** Whether its context could go to another. */
  canSpare(): boolean;
  evict(): void;
  retry(): void;
}

const holders = new Map<Surface, Member>();
const queue = new Set<Member>();

/** In a microtask, so that no display is drawn in the middle of another. */
function callQueue(): void {
  for (const { retry } of queue) queueMicrotask(retry);
  queue.clear();
}

function freeContext(): boolean {
  if (holders.size >= MAX_CONTEXTS) [...holders.values()].find((member) => member.canSpare())?.evict();
  return holders.size < MAX_CONTEXTS;
}

/** A context stays with its picture until one in view needs it, since making one costs several frames. */
export function createClaim(
  layer: HTMLElement,
  features: Features,
  clearDisplay: () => void,
  invalidate: () => void,
): WebglClaim {
  let inUse = false;
  /** Asking for WebGL outright may still work where 'auto' did not. */
  let failedUnder: string | undefined;

  const member: Member = {
    canSpare: () => !inUse,
    evict() {
      clearDisplay();
      queueMicrotask(invalidate);
    },
    retry: invalidate,
  };

  function acquire(renderer: string): Surface | undefined {
    const created = webglSurface(layer.ownerDocument, features, renderer === 'auto', () => {
      failedUnder = renderer;
      member.evict();
    });
    if (!created) {
      failedUnder = renderer;
      return undefined;
    }
    const surface = {
      ...created,
      dispose() {
        holders.delete(surface);
        created.dispose?.();
        callQueue();
      },
    };
    holders.set(surface, member);
    return surface;
  }

  return {
    renew(renderer, wanted, isContent) {
      inUse = wanted;
      if (!wanted && isContent) callQueue();
      if (!wanted || isContent || renderer === failedUnder) return undefined;
      if (freeContext()) return acquire(renderer);
      queue.add(member);
      return undefined;
    },
    spare() {
      inUse = false;
      callQueue();
    },
    withdraw() {
      queue.delete(member);
    },
  };
}
