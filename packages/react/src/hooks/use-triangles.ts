import { samePattern, type Frame, type Pattern, type RenderOptions } from '@triangle-kit/core';
import { renderAndRecord, watchColors } from '@triangle-kit/core/internal';
import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { attempt } from '../attempt.js';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';
import { useHydrated } from './use-hydrated.js';
import { useRandomSeed } from './use-random-seed.js';
import { useReport } from './use-report.js';

/** Counts changes of theme. As a store, it has React render before the browser paints the new one. */
function createThemeCounter() {
  let count = 0;
  let listener: (() => void) | undefined;
  return {
    read: () => count,
    add() {
      count++;
      listener?.();
    },
    subscribe(onChange: () => void) {
      listener = onChange;
      return () => (listener = undefined);
    },
  };
}

function emptyFrame(width: number, height: number): Frame {
  const colors = new Uint8ClampedArray();
  const paint = {
    fill: true,
    strokeWidth: 0,
    strokeColors: colors,
    background: undefined,
    overlapping: false,
  };
  return { width, height, points: new Float32Array(), triangles: new Uint32Array(), colors, ...paint };
}

/** The first of the patterns that were equal by value. */
function useStablePattern(pattern: Pattern): Pattern {
  const cache = useRef(pattern);
  /* eslint-disable react-hooks/refs -- A cache, whose value is equal to the argument whatever it holds. */
  if (!samePattern(cache.current, pattern)) cache.current = pattern;
  return cache.current;
  /* eslint-enable react-hooks/refs */
}

/**
 * A pattern's frame, for drawing your own JSX. The hook returns the same object until the pattern's options, the
 * size, the time or a CSS color that it uses changes. CSS colors are read in `element`, which is the page's body by
 * default, and are not read while it is `null`. The frame has no triangles while the size is 0 or the pattern
 * cannot be drawn.
 */
export function useTriangles(
  pattern: Pattern,
  {
    width,
    height,
    time,
    element,
  }: Pick<RenderOptions, 'width' | 'height' | 'time'> & {
    /** Where colors such as `var(--brand)` are read: by default the page's body. While it is `null`, they are not read. */
    element?: Element | null;
  },
): Frame {
  const stable = useStablePattern(pattern);
  const hydrated = useHydrated();
  const ownSeed = useRandomSeed();
  const { report } = useReport();
  const [themes] = useState(createThemeCounter);
  const theme = useSyncExternalStore(themes.subscribe, themes.read, themes.read);

  const { frame, error, watch } = useMemo(() => {
    if (width === 0 || height === 0) return { frame: emptyFrame(width, height) };
    // Until hydration is over, neither chance nor the page's colors may tell the client from the server.
    const waits = !hydrated || element === null;
    const place = waits ? null : (element ?? globalThis.document?.body);
    const read: Parameters<typeof renderAndRecord>[2] = new Map();
    // The colors are watched even if drawing throws, since one that is missing may arrive.
    const watch = place ? (onChange: () => void) => watchColors(place, read, onChange) : undefined;
    try {
      const seeded =
        stable.options?.seed === null
          ? { ...stable, options: { ...stable.options, seed: hydrated ? ownSeed() : undefined } }
          : stable;
      return { frame: renderAndRecord(seeded, { width, height, time, element: place }, read), watch };
    } catch (error) {
      return { frame: emptyFrame(width, height), error: waits ? undefined : error, watch };
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `theme` stands for the page's colors.
  }, [stable, width, height, time, element, theme, hydrated, ownSeed]);

  useBrowserLayoutEffect(() => attempt(() => watch?.(themes.add), report), [watch, themes, report]);

  useEffect(() => {
    if (error) report(error);
  }, [error, report]);

  return frame;
}
