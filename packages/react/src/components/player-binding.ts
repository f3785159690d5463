import { samePattern, type Pattern, type Player, type PlayerOptions } from '@triangle-kit/core';
import {
  createPlayer,
  createReporter,
  defer,
  distanceFromView,
  featuresUsedBy,
  loadFeature,
  type Status,
} from '@triangle-kit/core/internal';
import type { Ref } from 'react';
import { fadeIn } from './fade-in.js';

/** A pattern, the error that came of making one, or `null` while there is none yet. */
export type PatternSource = Pattern | Error | null;

export type PlayerRef = Ref<Player | null> | undefined;

/** What a render of a component asks of its player. */
export interface BindingProps {
  source: PatternSource;
  /** Whether `source` is about to be replaced, as while another image loads. */
  isPending?: boolean;
  /** Set if the component shows a `data-triangles-state` of its own, on another element. */
  hasOwnStatus?: boolean;
  options: PlayerOptions;
  playerRef: PlayerRef;
  /** Whether the component was on the page before its code was. */
  isLate: boolean;
  /** Set while the layer holds a placeholder. */
  removePlaceholder: (() => void) | undefined;
}

/** Keeps a player in step with a component. It is apart from the hook so that the lazy entry can load it later. */
export interface PlayerBinding {
  /** Reports what is wrong with the props, and never throws for it. */
  update(props: BindingProps): void;
  /** Empties `playerRef`. */
  detach(): void;
  /** Ends the player. Another `update` makes a new one. */
  destroy(): void;
}

/** Fills a ref as React 19 does, and returns how to empty it: with its own cleanup, or else with `null`. */
function attach(ref: PlayerRef, player: Player | null): () => void {
  if (typeof ref === 'function') {
    const cleanup = ref(player);
    if (typeof cleanup === 'function') return cleanup;
  } else if (ref) {
    ref.current = player;
  }
  return () => attach(ref, null);
}

export function bindPlayer(layer: HTMLElement): PlayerBinding {
  const box = layer.parentElement ?? layer;
  let latest: BindingProps | undefined;
  const errors = createReporter(() => latest?.options.onError);
  /** The player, and the options that it was last given. */
  let live: { player: Player; options: PlayerOptions } | undefined;
  let lastGood: Pattern | undefined;
  let isRejected = false;
  let isCleared = false;
  let playerStatus: Status = 'loading';
  /** The ref that the player belongs in: none while the component is hidden or gone. */
  let wantedRef: PlayerRef;
  let stopDeferring: (() => void) | undefined;
  let attached: { ref: PlayerRef; detach(): void } | undefined;

  /** Outside React, so that it costs no render. React writes the attribute only once, as 'loading'. */
  function showStatus(): void {
    if (latest?.hasOwnStatus) return;
    const status = isRejected ? 'error' : latest?.isPending ? 'loading' : playerStatus;
    if (box.dataset.trianglesState !== status) box.dataset.trianglesState = status;
  }

  function create(pattern: Pattern, options: PlayerOptions, given: BindingProps, isPrinting = false): void {
    const { playerRef, isLate, removePlaceholder } = given;
    const player = createPlayer(
      layer,
      pattern,
      { ...options, onError: errors.report, onReady: () => latest?.options.onReady?.() },
      {
        box,
        isPrinting,
        // Whoever holds the player of a component that did not load late may count on a picture at once.
        isGradual: !!removePlaceholder && (isLate || !playerRef),
        // A fade that fails or is canceled leaves the picture fully shown too.
        onDrawn: (isInstant) =>
          removePlaceholder && fadeIn(layer, isInstant).then(removePlaceholder, removePlaceholder),
        onStatus(status) {
          playerStatus = status;
          showStatus();
        },
        onCleared: (cleared) => (isCleared = cleared),
      },
    );
    live = { player, options };
  }

  /** Each new player has the page laid out again, which in a long list would hold up its first paint. */
  function canWait({ playerRef }: BindingProps): boolean {
    const distance = playerRef ? 0 : distanceFromView(layer);
    return distance > 0 && distance < Infinity;
  }

  /** Creates or updates the player. It throws if the pattern or an option is not allowed. */
  function show(pattern: Pattern, given: BindingProps, turn?: { isPrinting: boolean }): void {
    const { onError: _onError, onReady: _onReady, ...options } = given.options;
    // Only what changed is sent, so that a render undoes neither `player.pause()` nor `player.clear()`.
    const names = Object.keys({ ...live?.options, ...options }) as (keyof typeof options)[];
    const changes = names.filter((name) => !Object.is(options[name], live?.options[name]));
    const changed = changes.length > 0 || !lastGood || !samePattern(pattern, lastGood);
    if (changed && !isRejected) errors.reset();
    stopDeferring?.();
    stopDeferring = undefined;
    if (live) {
      if (changed || !isCleared)
        live.player.update(pattern, Object.fromEntries(changes.map((name) => [name, options[name]])));
      live.options = options;
    } else if (!turn && canWait(given)) {
      const run = (isPrinting: boolean) => follow(given, { isPrinting });
      stopDeferring = defer({ element: layer, isStale: () => true, run });
    } else {
      create(pattern, options, given, turn?.isPrinting);
    }
    lastGood = pattern;
  }

  /** `turn` is set when the scheduler says that a player which waited is now to be made. */
  function follow(given: BindingProps, turn?: { isPrinting: boolean }): void {
    const { source } = given;
    let failure: unknown = source instanceof Error && source;
    try {
      if (!failure && source !== null) show(source as Pattern, given, turn);
      else if (lastGood) show(lastGood, given, turn);
    } catch (error) {
      failure ||= error;
    }
    if (failure) errors.report(failure);
    else if (isRejected) errors.reset();
    isRejected = !!failure;
    showStatus();
  }

  /** Hands the player out once it can do all that `mount`'s can. */
  function fillRef(): void {
    const playerRef = wantedRef;
    if (!live || attached?.ref === playerRef) return;
    const download = featuresUsedBy({ playerRef }).map(loadFeature).find(Boolean);
    if (download) {
      void download.then(fillRef);
      return;
    }
    attached?.detach();
    attached = { ref: playerRef, detach: attach(playerRef, live.player) };
  }

  function detach(): void {
    wantedRef = undefined;
    attached?.detach();
    attached = undefined;
  }

  return {
    update(next) {
      latest = next;
      wantedRef = next.playerRef;
      follow(next);
      fillRef();
    },
    detach,
    destroy() {
      detach();
      stopDeferring?.();
      live?.player.destroy();
      live = undefined;
      playerStatus = 'loading';
    },
  };
}
