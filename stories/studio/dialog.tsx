import { useEffect, useId, useRef, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { IconButton } from './icon.js';
import './controls.css';

interface DialogProps {
  title: string;
  children: ReactNode;
  onClose(): void;
}

/** An event on the backdrop has the dialog as its target, and so has one on the dialog's padding. */
function isOnBackdrop({ target, currentTarget, clientX, clientY }: MouseEvent): boolean {
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
  return target === currentTarget && (clientX < left || clientX > right || clientY < top || clientY > bottom);
}

/** A modal that is open while it is mounted. The browser holds the focus in it, and gives it back. */
export function Dialog({ title, children, onClose }: DialogProps): ReactElement {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  // A drag that starts inside, as when selecting text, also ends in a click.
  const startedOutside = useRef(false);
  useEffect(() => ref.current?.showModal(), []);
  return (
    <dialog
      ref={ref}
      className="studio-ui dialog"
      aria-labelledby={id}
      onClose={onClose}
      onPointerDown={(event) => {
        startedOutside.current = isOnBackdrop(event);
      }}
      onClick={(event) => startedOutside.current && isOnBackdrop(event) && ref.current?.close()}
    >
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <IconButton icon="close" label="Close" onClick={() => ref.current?.close()} />
      </div>
      {children}
    </dialog>
  );
}
