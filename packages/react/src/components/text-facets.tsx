import type { PlayerOptions, ShapeOptions } from '@triangle-kit/core';
import {
  listen,
  type glideBox,
  type LetteringState,
  type Status,
  type watchLettering,
} from '@triangle-kit/core/internal';
import { useEffect, useRef, useState, type CSSProperties, type ReactElement, type RefObject } from 'react';
import { attempt } from '../attempt.js';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import { usePlayer } from '../hooks/use-player.js';
import { useShape } from '../hooks/use-shape.js';
import { isSimulatedDom } from '../simulated-dom.js';
import type { PatternSource, PlayerRef } from './player-binding.js';
import type { ShapeCode } from './shape-host.js';
import { TextGlide } from './text-glide.js';

export interface TextCode extends ShapeCode {
  watchLettering: typeof watchLettering;
  glideBox: typeof glideBox;
}

interface TextFacetsProps {
  code: TextCode;
  text: RefObject<HTMLElement | null>;
  options: ShapeOptions;
  playerOptions: PlayerOptions;
  playerRef: PlayerRef;
  onStatus(status: Status): void;
}

/** WCAG's least contrast ratio for large text. */
const RATIO = 3;

const BOX: CSSProperties = { position: 'absolute', left: 0, top: 0, margin: 0, padding: 0, border: 0 };
const ANCHOR: CSSProperties = {
  ...BOX,
  width: '1ch',
  height: '1ex',
  pointerEvents: 'none',
  userSelect: 'none',
  WebkitUserSelect: 'none',
};
const LAYER: CSSProperties = { ...BOX, width: '100%', height: '100%' };

/** Shows the letters, the facets, or the facets over the letters. A print has only letters. The text keeps its `color` for underlines. */
function useSwap(
  text: RefObject<HTMLElement | null>,
  facets: RefObject<HTMLElement | null>,
  shows: 'letters' | 'facets' | 'both',
): void {
  useBrowserLayoutEffect(() => {
    const [letters, box] = [text.current, facets.current];
    const page = letters?.ownerDocument.defaultView;
    if (!letters || !box || !page) return undefined;
    function swap(to: typeof shows): void {
      letters?.style.setProperty('-webkit-text-fill-color', to === 'facets' ? 'transparent' : '');
      box?.style.setProperty('opacity', to === 'letters' ? '0' : '1');
    }
    // A print does not wait for React to render.
    const print = attempt(() => page.matchMedia('print'));
    const follow = (event?: Event) =>
      swap(event?.type === 'beforeprint' || print?.matches ? 'letters' : shows);
    follow();
    if (shows === 'letters') return undefined;
    const stops = [listen(page, ['beforeprint', 'afterprint'], follow), listen(print, ['change'], follow)];
    return () => {
      for (const stop of stops) stop();
      swap('letters');
    };
  }, [text, facets, shows]);
}

/** The facets of a `TriangleText`, laid exactly over its letters. */
export function TextFacets({
  code,
  text,
  options,
  playerOptions,
  playerRef,
  onStatus,
}: TextFacetsProps): ReactElement {
  const anchor = useRef<HTMLSpanElement>(null);
  const box = useRef<HTMLSpanElement>(null);
  const layer = useRef<HTMLSpanElement>(null);
  const [page, setPage] = useState<LetteringState>();
  useEffect(() => {
    if (!text.current || !anchor.current || isSimulatedDom()) return undefined;
    return code.watchLettering(text.current, anchor.current, setPage);
  }, [code, text]);

  const letters = page?.letters;
  const { ready, error } = useShape(letters?.pixels ?? '', options, letters && code.loadShape);
  const isCurrent = !!letters && ready?.src === letters.pixels;
  /** The page as it was when it last matched the facets. */
  const [shown, setShown] = useState<LetteringState>();
  if (isCurrent && shown !== page) setShown(page);

  let source: PatternSource = error ?? null;
  try {
    const contrast = options.contrast ?? (page && { against: page.behind, ratio: RATIO });
    if (ready) source ??= code.fromShape(ready.shape, { ...options, ...ready.options, contrast });
  } catch (thrown) {
    source = thrown as Error;
  }

  const [isDrawn, setDrawn] = useState(false);
  const [playerError, setPlayerError] = useState<Error>();
  const { onReady, onError = console.error } = playerOptions;
  usePlayer(layer, code.bindPlayer, {
    source,
    hasOwnStatus: true,
    playerRef,
    options: {
      ...playerOptions,
      onReady() {
        setDrawn(true);
        onReady?.();
      },
      onError(error) {
        setPlayerError(error);
        onError(error);
      },
    },
  });

  // Old words may stay for the moment that new ones take. The same words in an old layout would look broken.
  const isNewWords = !!letters && letters.words !== shown?.letters?.words;
  const isCut = isDrawn && !error && (isCurrent || isNewWords);
  // Shards land on the plain letters, which stay readable until they are covered.
  const isAssembling = !!options.assemble && !error && isCurrent;
  useSwap(text, box, isCut ? 'facets' : isAssembling ? 'both' : 'letters');

  const hasFailed = source instanceof Error || (!isDrawn && !!playerError);
  const status = hasFailed ? 'error' : page && (!letters || (isCut && isCurrent)) ? 'ready' : 'loading';
  useBrowserLayoutEffect(() => onStatus(status), [onStatus, status]);

  // With no size while the text is plain, the player rests and an old layout cannot make the page scroll.
  const size = (isCurrent || isNewWords) && shown?.letters;
  const place = size ? { left: shown.x, top: shown.y, width: size.width, height: size.height } : undefined;
  return (
    <span ref={anchor} aria-hidden data-triangles-facets="" style={ANCHOR}>
      <span ref={box} style={{ ...BOX, ...place }}>
        <span ref={layer} data-triangle-layer="" style={LAYER} />
      </span>
      <TextGlide
        glide={code.glideBox}
        {...{ box, text }}
        words={shown?.letters?.words}
        options={playerOptions}
      />
    </span>
  );
}
