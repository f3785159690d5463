import { useEffect, useId, useRef, type ReactElement, type ReactNode } from 'react';
import { IconButton } from './icon.js';
import './controls.css';

interface DialogProps {
  title: string;
  children: ReactNode;
  onClose(): void;
}

/** A modal that is open while it is mounted. The browser holds the focus in it, and gives it back. */
export function Dialog({ title, children, onClose }: DialogProps): ReactElement {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => ref.current?.showModal(), []);
  return (
    <dialog ref={ref} className="studio-ui dialog" aria-labelledby={id} onClose={onClose}>
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <IconButton icon="close" label="Close" onClick={() => ref.current?.close()} />
      </div>
      {children}
    </dialog>
  );
}
