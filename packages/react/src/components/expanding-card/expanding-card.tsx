import {
  forwardRef,
  useEffect,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type CSSProperties,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
} from 'react';
import { useBlockedStyles } from '../../hooks/use-blocked-styles.js';
import { useMediaQuery } from '../../hooks/use-media-query.js';
import { useReport } from '../../hooks/use-report.js';
import type { ImportedImage } from '../imported-image.js';
import { wrapText } from '../wrap-text.js';
import { CARD_DEFAULTS, type MotionOptions } from './card-options.js';
import { coverImage } from './cover-image.js';
import { markEscapeTaken } from './keep-escape.js';
import {
  COVER,
  DIALOG,
  FILL,
  FORCED_LOOK,
  LOOK,
  PANEL,
  STRUCTURE,
  TOOLBAR,
  type CardPart,
} from './part-styles.js';
import { useChoreography } from './use-choreography.js';

export interface ExpandingCardProps
  extends MotionOptions, Omit<HTMLAttributes<HTMLDivElement>, 'title' | 'onError'> {
  /** The cover: a URL, or an imported image as Next.js and Astro give it, `{ src, width, height }`. */
  image: string | ImportedImage;
  /** What the cover shows; empty if it is decoration. */
  alt: string;
  /** As for an `img`: 'lazy' fetches the cover only once the card is near the window. */
  loading?: 'eager' | 'lazy';
  /** The title, on the card and above the article. */
  title: ReactNode;
  /** A line under the title. */
  subtitle?: ReactNode;
  /** Whether the card is open. Set it to control the card yourself. */
  open?: boolean;
  /** Whether an uncontrolled card starts open. */
  defaultOpen?: boolean;
  /** Called when the user asks to open or close it. */
  onOpenChange?: (open: boolean) => void;
  /** The accessible name of the close button. */
  closeLabel?: string;
  /** A class for any of the parts. It replaces that part's default styles. */
  classNames?: Partial<Record<CardPart, string>>;
  /** Styles for any of the parts, added to their default styles. */
  styles?: Partial<Record<CardPart, CSSProperties>>;
  /**
   * Receives the element for menus and tooltips in the article to portal into. An open card covers the rest of the
   * page, so a portal into the body cannot be reached.
   */
  portalRef?: Ref<HTMLElement>;
  /** Called once for each error, instead of `console.error`. The card keeps working. */
  onError?: (error: Error) => void;
}

/** React has these bubble, as the DOM does not, and a dialog around the card would take them for its own. */
function keepToDialog(event: SyntheticEvent): void {
  if (event.target === event.currentTarget) event.stopPropagation();
}

/** A card in a grid that opens into a full-screen article, its children, over a low-poly backdrop. */
export const ExpandingCard = forwardRef<HTMLDivElement, ExpandingCardProps>(
  function ExpandingCard(props, ref) {
    const {
      image,
      alt,
      loading,
      title,
      subtitle,
      children,
      closeLabel = CARD_DEFAULTS.closeLabel,
      classNames,
      styles,
      portalRef,
      ...behavior
    } = props;
    const {
      open: controlled,
      defaultOpen = CARD_DEFAULTS.defaultOpen,
      onOpenChange,
      onError,
      ...motionAndDiv
    } = behavior;
    const { clip, backdrop, invert, duration, onMove, ...divProps } = motionAndDiv;

    const [ownOpen, setOwnOpen] = useState(defaultOpen);
    const open = !!(controlled ?? ownOpen);
    const { report } = useReport(onError);
    const button = useRef<HTMLButtonElement>(null);
    // Before the choreography, which sets styles of its own on the button.
    const isBlocked = useBlockedStyles(button);
    const styled = (style?: CSSProperties) => (isBlocked ? undefined : style);
    const [root, shown] = useChoreography(
      open,
      { clip, backdrop, invert, duration, onMove },
      { onDismiss: () => request(false), onError: report },
    );
    useImperativeHandle(ref, () => root.current as HTMLDivElement, [root]);
    const forcedColors = useMediaQuery('(forced-colors: active)');
    const headingId = useId();
    const { src, size, problem } = coverImage(image);
    useEffect(() => {
      if (problem) report(problem);
    });

    function request(next: boolean): void {
      if (next === open) return;
      setOwnOpen(next);
      onOpenChange?.(next);
    }

    function onTrigger({ currentTarget }: SyntheticEvent<HTMLElement>): void {
      // Safari does not focus a button on click, and the dialog gives focus back to whatever had it.
      currentTarget.focus({ preventScroll: true });
      request(true);
    }

    /** A real Escape comes as the dialog's `cancel`. One that a test dispatches causes none, so it is taken here. */
    function onKeyDown(event: KeyboardEvent<HTMLDialogElement>): void {
      const { key, isTrusted, isComposing } = event.nativeEvent;
      const isOurs = (event.target as Element).closest('dialog') === event.currentTarget;
      if (key === 'Escape' && isOurs && !isTrusted && !isComposing && !event.defaultPrevented) request(false);
    }

    function onRootKeyDown(event: KeyboardEvent<HTMLDivElement>): void {
      divProps.onKeyDown?.(event);
      if (shown && event.key === 'Escape') markEscapeTaken(event);
    }

    const lookOf = (name: CardPart) => ({ ...LOOK[name], ...(forcedColors && FORCED_LOOK[name]) });
    const part = (name: CardPart) => ({
      'data-part': name,
      className: classNames?.[name],
      style: styled({ ...STRUCTURE[name], ...(!classNames?.[name] && lookOf(name)), ...styles?.[name] }),
    });

    const thumbnail = part('thumbnail');

    return (
      <div
        {...divProps}
        ref={root}
        style={styled(divProps.style)}
        data-state={open ? 'open' : 'closed'}
        onKeyDown={onRootKeyDown}
      >
        <button
          ref={button}
          type="button"
          aria-haspopup="dialog"
          aria-expanded={open}
          onClick={onTrigger}
          {...part('card')}
        >
          <img
            // Before `src`, which starts the fetch in Firefox and Safari.
            loading={loading}
            src={src}
            alt={alt}
            {...size}
            {...thumbnail}
            style={styled({ height: size && 'auto', ...thumbnail.style })}
          />
          <span {...part('title')}>{title}</span>
          {subtitle != null && <span {...part('subtitle')}>{subtitle}</span>}
        </button>
        <dialog
          ref={portalRef as Ref<HTMLDialogElement>}
          data-part="dialog"
          aria-labelledby={shown ? headingId : undefined}
          style={styled(DIALOG)}
          onKeyDown={onKeyDown}
          onCancel={keepToDialog}
          onClose={keepToDialog}
        >
          {shown && (
            <>
              <div {...part('scrim')}>
                {/* Some themes hide every `div:empty`, and an inline `display` would beat the user's class. */}
                <span hidden />
              </div>
              <div data-part="backdrop" style={styled(FILL)} />
              <div data-part="panel" tabIndex={-1} style={styled(PANEL)}>
                <div style={styled(TOOLBAR)}>
                  <button
                    type="button"
                    aria-label={closeLabel}
                    onClick={() => request(false)}
                    {...part('close')}
                  >
                    <svg
                      aria-hidden
                      width="16"
                      height="16"
                      stroke="currentColor"
                      strokeWidth="2"
                      strokeLinecap="round"
                    >
                      <path d="M2 2l12 12M14 2L2 14" />
                    </svg>
                  </button>
                </div>
                <img data-part="cover" src={src} alt={alt} style={styled(COVER)} />
                <article {...part('article')}>
                  <h2 id={headingId} {...part('heading')}>
                    {title}
                  </h2>
                  {subtitle != null && <p {...part('lead')}>{subtitle}</p>}
                  {wrapText(children)}
                </article>
              </div>
            </>
          )}
        </dialog>
      </div>
    );
  },
);
