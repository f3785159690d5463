import type { Player } from 'triangle-kit/core';
import { useEffect, useState } from 'react';
import { readAddress, writeAddress } from './address.js';
import { checkLook } from './check-look.js';
import { withOwnText } from './fit.js';
import type { Look, View } from './look.js';
import { useHistory } from './use-history.js';

/** Milliseconds. Safari throws if the address changes too often. */
const ADDRESS_DELAY = 350;

/** All that the studio's parts share. */
export function useStudio() {
  const [opened] = useState(readAddress);
  const history = useHistory(opened.look);
  const { value: look, settled } = history;
  const [view, setView] = useState(opened.view);
  const [paused, setPaused] = useState(false);
  const [pausedAt, setPausedAt] = useState(0);
  const [hasPanels, setPanels] = useState(true);
  // The player of each picture, by its place on the page.
  const [players] = useState(() => new Map<number, Player | null>());
  // A notice is about one look, and goes with it.
  const [notice, setNotice] = useState({ look, text: opened.problem });
  if (notice.text && notice.look !== look) setNotice({ look, text: undefined });

  const isUntouched = settled === opened.look && view === opened.view && !history.canRedo;
  useEffect(() => {
    if (isUntouched) return undefined;
    const timer = setTimeout(() => writeAddress({ look: settled, view }), ADDRESS_DELAY);
    return () => clearTimeout(timer);
  }, [settled, view, isUntouched]);

  const report = (error?: Error) => setNotice({ look, text: error?.message });
  const changeView = (change: Partial<View>) => setView({ ...view, ...change });

  /** Shows the look that `make` gives, or what it throws. `isFinal` is false during a drag. */
  function edit(make: () => Look, isFinal = true): void {
    try {
      const next = make();
      checkLook(next);
      (isFinal ? history.commit : history.preview)(withOwnText(next, look));
    } catch (error) {
      if (isFinal) history.commit(look);
      report(error as Error);
    }
  }

  return {
    ...{ look, settled, history, view, paused, pausedAt, hasPanels, players, notice: notice.text },
    ...{ edit, changeView, setPaused, setPausedAt, setPanels, report },
  };
}

export type StudioState = ReturnType<typeof useStudio>;
