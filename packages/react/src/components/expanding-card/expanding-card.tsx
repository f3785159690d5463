import {
  forwardRef,
  useId,
  useImperativeHandle,
  useState,
  type CSSProperties,
  type HTMLAttributes,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { CARD_DEFAULTS, type MotionOptions } from './card-options.js';
import { COVER, DIALOG, FILL, LOOK, PANEL, STRUCTURE, TOOLBAR, type CardPart } from './part-styles.js';
import { useChoreography } from './use-choreography.js';

export interface ExpandingCardProps
  extends MotionOptions, Omit<HTMLAttributes<HTMLDivElement>, 'title' | 'onError'> {
  /** The URL of the cover image. */
  image: string;
  /** What the cover shows; empty if it is decoration. */
  alt: string;
  /** The title, on the card and above the article. */
  title: ReactNode;
  /** A line under the title. */
  subtitle?: ReactNode;
  /** Whether it is open, if you control that. */
  open?: boolean;
  /** Whether it starts out open, if you do not. */
  defaultOpen?: boolean;
  /** Called when the user asks to open or close it. */
  onOpenChange?: (open: boolean) => void;
  /** The accessible name of the close button. */
  closeLabel?: string;
  /** A class for any of the parts. It replaces that part's default look. */
  classNames?: Partial<Record<CardPart, string>>;
  /** Styles for any of the parts, on top of their look. */
  styles?: Partial<Record<CardPart, CSSProperties>>;
  /** Gets each error once, in place of `console.error`. The card keeps working. */
  onError?: (error: Error) => void;
}

/** A card in a grid that opens into a full-screen article, its children, over a low-poly backdrop. */
export const ExpandingCard = forwardRef<HTMLDivElement, ExpandingCardProps>(
  function ExpandingCard(props, ref) {
    const {
      image,
      alt,
      title,
      subtitle,
      children,
      closeLabel = CARD_DEFAULTS.closeLabel,
      classNames,
      styles,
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
    const [root, shown] = useChoreography(open, { clip, backdrop, invert, duration, onMove }, onError);
    useImperativeHandle(ref, () => root.current as HTMLDivElement, [root]);
    const headingId = useId();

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

    /** Escape is taken at the key, because a browser lets `cancel` be prevented only once in a row. */
    function onDismiss(event: SyntheticEvent<HTMLDialogElement>): void {
      const target = event.target as Element;
      const isOurs =
        event.type === 'cancel'
          ? target === event.currentTarget
          : 'key' in event && event.key === 'Escape' && target.closest('dialog') === event.currentTarget;
      if (!isOurs || event.defaultPrevented) return;
      event.preventDefault();
      request(false);
    }

    /** Closed from outside, as by a form with `method="dialog"`: show it again, to close it our way. */
    function onClose({ target, currentTarget: dialog }: SyntheticEvent<HTMLDialogElement>): void {
      if (target !== dialog || dialog.open || !shown) return;
      dialog.showModal();
      request(false);
    }

    const part = (name: CardPart) => ({
      'data-part': name,
      className: classNames?.[name],
      style: { ...STRUCTURE[name], ...(!classNames?.[name] && LOOK[name]), ...styles?.[name] },
    });

    return (
      <div {...divProps} ref={root} data-state={open ? 'open' : 'closed'}>
        <button
          type="button"
          aria-haspopup="dialog"
          aria-expanded={open}
          onClick={onTrigger}
          {...part('card')}
        >
          <img src={image} alt={alt} {...part('thumbnail')} />
          <span {...part('title')}>{title}</span>
          {subtitle != null && <span {...part('subtitle')}>{subtitle}</span>}
        </button>
        <dialog
          data-part="dialog"
          aria-labelledby={shown ? headingId : undefined}
          style={DIALOG}
          onKeyDown={onDismiss}
          onCancel={onDismiss}
          onClose={onClose}
        >
          {shown && (
            <>
              <div {...part('scrim')} />
              <div data-part="backdrop" style={FILL} />
              <div data-part="panel" style={PANEL}>
                <div style={TOOLBAR}>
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
                <img data-part="cover" src={image} alt={alt} style={COVER} />
                <article {...part('article')}>
                  <h2 id={headingId} {...part('heading')}>
                    {title}
                  </h2>
                  {subtitle != null && <p {...part('lead')}>{subtitle}</p>}
                  {children}
                </article>
              </div>
            </>
          )}
        </dialog>
      </div>
    );
  },
);
