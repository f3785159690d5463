import type { Player } from 'triangle-kit/core';
import { Triangles, useElementSize } from 'triangle-kit';
import { useCallback, useEffect, type ReactElement, type ReactNode } from 'react';
import { cardSeed, onPage, patternOf, SOCIAL, withOptions, type Size, type View } from './design.js';
import { inkOf, PAPERS, themeFor } from './fit.js';
import { Headline } from './headline.js';
import { Icon } from './icon.js';
import { LogoPicture } from './logo-picture.js';
import { STOP_AFTER } from './motion-end.js';
import { LAYOUTS } from './pages.js';
import type { StudioState } from './use-studio.js';

const PHONE = { width: 390, height: 780 };

/** Beside the controls, a stage that is smaller than this shows a miniature of a wide window. */
const LEAST = { width: 700, height: 440 };

/** The size that the page is laid out at, and the scale that fits it in the space. */
function frameFor({ page, phone }: View, space: Size, hasPanels: boolean): Size & { scale: number } {
  const fit = ({ width, height }: Size) => Math.min(1, space.width / width, space.height / height) || 1;
  const fixed = page === 'social' ? SOCIAL : phone && PHONE;
  if (fixed) return { ...fixed, scale: fit(fixed) };
  const scale = hasPanels ? fit(LEAST) : 1;
  return { width: space.width / scale, height: space.height / scale, scale };
}

/** The design on a sample page. */
export function Stage(props: StudioState): ReactElement {
  const { design, settled, view, paused, isMoving, hasPanels, players, setPaused, setPausedAt, report } =
    props;
  const [ref, space] = useElementSize();
  const { page = 'landing' } = view;
  const ink = inkOf(design);
  // Only an effect is told the player's time. One that is always on would keep a still picture running.
  const effect = useCallback((_: unknown, time: number) => setPausedAt(time), [setPausedAt]);

  const motionEnd = isMoving ? view.motionEnd : undefined;
  const playerProps = (index: number) => ({
    paused,
    stopAfter: motionEnd === 'stop' ? STOP_AFTER : undefined,
    playerRef: (player: Player | null) => void players.set(index, player),
    onError: report,
  });

  // A picture that has stopped plays again after each edit, so that the user sees its motion.
  useEffect(() => {
    if (motionEnd === 'stop' && !paused) for (const player of players.values()) player?.play();
  }, [settled, motionEnd, paused, players]);

  function picture(content: ReactNode, index = 0): ReactElement {
    const own = index ? { seed: cardSeed(design, index) } : paused ? { effect } : {};
    return (
      <Triangles
        className="picture"
        // Shows where the design has no background.
        style={{ backgroundColor: PAPERS[design.theme ?? 'light'] }}
        pattern={patternOf(withOptions(onPage(design, page), own))}
        {...playerProps(index)}
      >
        {content}
      </Triangles>
    );
  }

  const frame = frameFor(view, space, hasPanels);
  const Layout = LAYOUTS[page];
  return (
    <section className="stage" aria-label="Preview">
      <div ref={ref}>
        {space.width > 0 && (
          <div
            className="page"
            data-page={view.page}
            data-phone={view.phone && page !== 'social'}
            data-theme={themeFor(ink)}
            data-text={view.sampleText}
            style={{ ...frame, color: ink }}
          >
            <Layout
              picture={picture}
              headline={<Headline {...props} {...frame} />}
              mark={<LogoPicture {...props} player={playerProps(0)} />}
            />
            {/* A real MotionToggle would store the pause, and so stop every story in Storybook. */}
            {motionEnd === 'button' && view.sampleText && (
              <button
                className="pause"
                aria-label="Pause motion"
                aria-pressed={paused}
                onClick={() => setPaused(!paused)}
              >
                <Icon name={paused ? 'play' : 'pause'} />
              </button>
            )}
          </div>
        )}
      </div>
    </section>
  );
}
