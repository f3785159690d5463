import { mount, samePattern, type Pattern, type Player, type PlayerOptions } from '@triangle-kit/core';
import { useRef, type Ref, type RefObject } from 'react';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';
import { useReport } from './use-report.js';

/** A pattern, the error that came of making one, or `null` while there is none yet. */
export type PatternSource = Pattern | Error | null;

type PlayerRef = Ref<Player | null> | undefined;

/** The player, the options that it was last given, and the ref that holds it. */
interface Live {
  player?: Player;
  options: PlayerOptions;
  /** Whether the user has called `clear` since the last update. */
  cleared?: boolean;
  ref?: PlayerRef;
  /** Takes the player out of `ref` again. */
  detach?: () => void;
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

/** Notes each call of `clear`. Asking for `frame` would tell too, but builds a picture that is out of view. */
function watchClearing(player: Player, state: Live): void {
  const { clear } = player;
  player.clear = () => {
    state.cleared = true;
    clear();
  };
}

/** Keeps a player in step with each render. Returns the ref for the element to draw in. */
export function usePlayer(
  source: PatternSource,
  { onError, ...options }: PlayerOptions,
  playerRef: PlayerRef,
): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const live = useRef<Live>({ options: {} });
  const lastGood = useRef<Pattern>(undefined);
  const wasRejected = useRef(false);
  const { report, reset } = useReport(onError);

  /** Mounts or updates the player. It throws if the pattern or an option is not allowed. */
  function show(pattern: Pattern, state: Live): void {
    // Only what changed is sent, so that a render undoes neither `player.pause()` nor `player.clear()`.
    const changes = Object.entries(options).filter(
      ([name, value]) => !Object.is(value, state.options[name as keyof PlayerOptions]),
    );
    const changed = changes.length > 0 || !samePattern(pattern, lastGood.current as Pattern);
    if (changed && !wasRejected.current) reset();
    if (!state.player) {
      state.player = mount(element.current as HTMLElement, pattern, { ...options, onError: report });
      watchClearing(state.player, state);
    } else if (changed || !state.cleared || state.player.frame) {
      state.player.update(pattern, Object.fromEntries(changes));
      state.cleared = false;
    }
    lastGood.current = pattern;
    state.options = options;
  }

  useBrowserLayoutEffect(() => {
    const state = live.current;
    let failure: unknown = source instanceof Error && source;
    try {
      if (!failure && source !== null) show(source as Pattern, state);
      else if (lastGood.current) show(lastGood.current, state);
    } catch (error) {
      failure ||= error;
    }
    if (failure) report(failure);
    else if (wasRejected.current) reset();
    wasRejected.current = !!failure;

    if (state.player && state.ref !== playerRef) {
      state.detach?.();
      state.ref = playerRef;
      state.detach = attach(playerRef, state.player);
    }
  });

  useBrowserLayoutEffect(
    () => () => {
      live.current.detach?.();
      live.current.player?.destroy();
      live.current = { options: {} };
    },
    [],
  );

  return element;
}
