import { Triangles, useElementSize } from 'triangle-kit';
import { useCallback, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { inkOf, themeFor } from './fit.js';
import { headlineOf, MAX_HEADLINE, onPage, patternOf, resolved, SOCIAL, withOptions } from './design.js';
import type { Size, View } from './design.js';
import { LAYOUTS } from './pages.js';
import type { StudioState } from './use-studio.js';

function Headline({ view, changeView }: StudioState): ReactElement {
  const text = headlineOf(view);
  const ref = useRef<HTMLDivElement>(null);
  // As React's child, the text would lose its caret at each key.
  useLayoutEffect(() => {
    if (ref.current && ref.current.textContent !== text) ref.current.textContent = text;
  });
  return (
    <div
      ref={ref}
      className="headline"
      role="textbox"
      aria-label="Headline"
      title="Type your own headline"
      contentEditable="plaintext-only"
      spellCheck={false}
      onInput={({ currentTarget }) =>
        changeView({ headline: currentTarget.textContent.slice(0, MAX_HEADLINE) })
      }
      onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
  );
}

const PHONE = { width: 390, height: 780 };

/** Beside the controls, a stage that is smaller than this shows a miniature of a wide window. */
const LEAST = { width: 700, height: 440 };

/** The size that the page is laid out at, and the scale that fits it in the room. */
function frameFor({ page, phone }: View, room: Size, hasPanels: boolean): Size & { scale: number } {
  const fit = ({ width, height }: Size) => Math.min(1, room.width / width, room.height / height) || 1;
  const fixed = page === 'social' ? SOCIAL : phone && PHONE;
  if (fixed) return { ...fixed, scale: fit(fixed) };
  const scale = hasPanels ? fit(LEAST) : 1;
  return { width: room.width / scale, height: room.height / scale, scale };
}

/** The design on a sample page. */
export function Stage(props: StudioState): ReactElement {
  const { design, view, paused, hasPanels, players, setPausedAt, report } = props;
  const [ref, room] = useElementSize();
  const { page = 'landing' } = view;
  const ink = inkOf(design);
  // Only an effect is told the player's time. One that is always on would keep a still picture running.
  const effect = useCallback((_: unknown, time: number) => setPausedAt(time), [setPausedAt]);

  function picture(content: ReactNode, index = 0): ReactElement {
    const own = index ? { seed: `${String(resolved(design).seed)}-${index}` } : paused ? { effect } : {};
    return (
      <Triangles
        className="picture"
        // Shows where the design has no background.
        style={{ backgroundColor: design.theme === 'dark' ? '#0b0b10' : '#ffffff' }}
        pattern={patternOf(withOptions(onPage(design, page), own))}
        playerRef={(player) => void players.set(index, player)}
        {...{ paused, onError: report }}
      >
        {content}
      </Triangles>
    );
  }

  const Layout = LAYOUTS[page];
  return (
    <section className="stage" aria-label="Preview">
      <div ref={ref}>
        {room.width > 0 && (
          <div
            className="page"
            data-page={view.page}
            data-phone={view.phone && page !== 'social'}
            data-theme={themeFor(ink)}
            data-text={view.sampleText}
            style={{ ...frameFor(view, room, hasPanels), color: ink }}
          >
            <Layout picture={picture} headline={<Headline {...props} />} />
          </div>
        )}
      </div>
    </section>
  );
}
