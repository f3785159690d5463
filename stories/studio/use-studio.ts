import type { Player } from 'triangle-kit/core';
import { useEffect, useMemo, useState } from 'react';
import { readAddress, writeAddress } from './address.js';
import { checkDesign } from './check-design.js';
import { withOwnText } from './fit.js';
import type { Design, View } from './design.js';
import type { Logo } from './logo.js';
import { keepsMoving } from './motion-end.js';
import { useHistory } from './use-history.js';
import { useLogo } from './use-logo.js';

/** Milliseconds. Safari throws if the address changes too often. */
const ADDRESS_DELAY = 350;

/** The state that the studio's components share. */
export function useStudio() {
  const [opened] = useState(readAddress);
  const history = useHistory(opened.design);
  const { value: design, settled } = history;
  const [view, setView] = useState(opened.view);
  const [paused, setPaused] = useState(false);
  const [pausedAt, setPausedAt] = useState(0);
  const [hasPanels, setPanels] = useState(true);
  // The player of each picture, by its place on the page.
  const [players] = useState(() => new Map<number, Player | null>());
  // A notice is about one design, and goes with it.
  const [notice, setNotice] = useState({ design, text: opened.problem });
  if (notice.text && notice.design !== design) setNotice({ design, text: undefined });

  const isUntouched = settled === opened.design && view === opened.view && !history.canRedo;
  useEffect(() => {
    if (isUntouched) return undefined;
    const timer = setTimeout(() => writeAddress({ design: settled, view }), ADDRESS_DELAY);
    return () => clearTimeout(timer);
  }, [settled, view, isUntouched]);

  const report = (error?: Error) => setNotice({ design, text: error?.message });
  const changeView = (change: Partial<View>) => setView((now) => ({ ...now, ...change }));
  const changeLogo = (change: Partial<Logo>) =>
    setView((now) => ({ ...now, logo: { ...now.logo, ...change } }));
  const logo = useLogo(view, () => changeLogo({ hasFile: true }));
  const isMoving = useMemo(() => keepsMoving({ design: settled, view }), [settled, view]);

  /** Shows the design that `make` gives, or what it throws. `isFinal` is false during a drag. */
  function edit(make: () => Design, isFinal = true): void {
    try {
      const next = make();
      checkDesign(next);
      (isFinal ? history.commit : history.preview)(withOwnText(next, design));
    } catch (error) {
      if (isFinal) history.commit(design);
      report(error as Error);
    }
  }

  return {
    ...{ design, settled, history, view, paused, pausedAt, hasPanels, players, notice: notice.text },
    ...{ logo, isMoving, edit, changeView, changeLogo, setPaused, setPausedAt, setPanels, report },
  };
}

export type StudioState = ReturnType<typeof useStudio>;
