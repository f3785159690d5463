import { forwardRef, type ButtonHTMLAttributes, type CSSProperties, type ReactNode } from 'react';
import { useMotionPaused } from '../hooks/use-motion-paused.js';

export interface MotionToggleProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'children'> {
  /** The name for screen readers, and the tooltip. It is "Pause motion" unless `children` replace the icon. */
  label?: string;
  /** Replaces the icon. A function gets whether the page is paused. */
  children?: ReactNode | ((paused: boolean) => ReactNode);
}

const BUTTON: CSSProperties = {
  display: 'inline-flex',
  alignItems: 'center',
  gap: '0.5em',
  padding: 0,
  border: 0,
  borderRadius: 999,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  cursor: 'pointer',
};

const PLAY = 'M15 12.5v11l9-5.5z';
const PAUSE = 'M14 13h2v10h-2zM20 13h2v10h-2z';

/** The ring is part of the icon, so that it stays under a class and under forced colors. */
const icon = (paused: boolean) => (
  <svg
    aria-hidden
    viewBox="0 0 36 36"
    width="36"
    height="36"
    stroke="currentColor"
    strokeLinejoin="round"
    display="block"
  >
    <circle cx="18" cy="18" r="17" fill="none" strokeWidth="1.5" strokeOpacity="0.5" />
    <path d={paused ? PLAY : PAUSE} fill="currentColor" />
  </svg>
);

/**
 * A button that pauses and resumes every picture on the page. It needs no provider, and remembers the choice.
 * With a `className` it has no inline styles of its own.
 */
export const MotionToggle = /* @__PURE__ */ forwardRef<HTMLButtonElement, MotionToggleProps>(
  function MotionToggle(
    { children, label = children === undefined ? 'Pause motion' : undefined, onClick, style, ...props },
    ref,
  ) {
    const [paused, setPaused] = useMotionPaused();
    const content = children ?? icon;
    return (
      <button
        type="button"
        aria-label={label}
        title={label}
        aria-pressed={paused}
        {...props}
        ref={ref}
        style={props.className ? style : { ...BUTTON, ...style }}
        onClick={(event) => {
          onClick?.(event);
          if (!event.defaultPrevented) setPaused(!paused);
        }}
      >
        {typeof content === 'function' ? content(paused) : content}
      </button>
    );
  },
);
