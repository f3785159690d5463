import { mount, samePattern, type Pattern, type Player, type PlayerOptions } from '@triangle-kit/core';
import { useRef, type Ref, type RefObject } from 'react';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';
import { useReport } from './use-report.js';

/** A pattern, the error that came of making one, or `null` while there is none yet. */
export type PatternSource = Pattern | Error | null;

type PlayerRef = Ref<Player | null> | undefined;

function assign(ref: PlayerRef, player: Player | null): void {
  if (typeof ref === 'function') ref(player);
  else if (ref) ref.current = player;
}

/** Keeps a player in step with each render. Returns the ref for the element to draw in. */
export function usePlayer(
  source: PatternSource,
  { onError, ...options }: PlayerOptions,
  playerRef: PlayerRef,
): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const live = useRef<{ player?: Player; options: PlayerOptions; ref?: PlayerRef }>({ options: {} });
  const lastGood = useRef<Pattern>(undefined);
  const rejected = useRef(false);
  const { report, reset } = useReport(onError);

  useBrowserLayoutEffect(() => {
    const state = live.current;
    const pattern = source instanceof Error || source === null ? lastGood.current : source;
    // Only what changed is sent, so that a render does not undo `player.pause()`.
    const changes = Object.entries(options).filter(
      ([name, value]) => !Object.is(value, state.options[name as keyof PlayerOptions]),
    );
    const changed = changes.length > 0 || !samePattern(pattern as Pattern, lastGood.current as Pattern);
    let failure: unknown = source instanceof Error && source;
    try {
      if (!failure && changed && !rejected.current) reset();
      if (pattern || !(failure || source === null)) {
        // Nor does one undo `player.clear()`.
        if (!state.player)
          state.player = mount(element.current as HTMLElement, pattern as Pattern, {
            ...options,
            onError: report,
          });
        else if (changed || state.player.frame)
          state.player.update(pattern as Pattern, Object.fromEntries(changes));
        lastGood.current = pattern;
        state.options = options;
      }
    } catch (error) {
      failure ||= error;
    }
    if (failure) report(failure);
    else if (rejected.current) reset();
    rejected.current = !!failure;

    if (state.player && state.ref !== playerRef) {
      assign(state.ref, null);
      assign((state.ref = playerRef), state.player);
    }
  });

  useBrowserLayoutEffect(
    () => () => {
      live.current.player?.destroy();
      assign(live.current.ref, null);
      live.current = { options: {} };
    },
    [],
  );

  return element;
}
