import { isSimulatedDom } from '../../simulated-dom.js';
import type { Listen } from '../listeners.js';
import { keepEscape } from './keep-escape.js';
import { keepGestures } from './keep-gestures.js';
import type { Parts } from './pose.js';

export interface Modal {
  /** Makes the dialog modal if it is not: at first, or after a move in the DOM, which ends that with no event. */
  show(): void;
  close(): void;
}

/**
 * Keeps a dialog modal, and its events to itself, while `listen`'s listeners last. What would close a plain dialog calls
 * `onDismiss` instead. The browser decides what that is, so Escape goes first to a popover, a search
 * field or an IME, and Android's back gesture counts.
 */
export function holdModal(parts: Parts, listen: Listen, onDismiss: () => void): Modal {
  const dialog = parts.dialog as HTMLDialogElement;
  /** What had the focus when a `cancel` came that could not be prevented, as every second one in a row. */
  let interrupted: HTMLElement | undefined;
  let shown = false;
  const keptByPopup = keepEscape(dialog, listen);
  keepGestures(dialog, listen);

  function show(): void {
    shown = true;
    // One that is open and not modal would throw.
    dialog.open = false;
    try {
      dialog.showModal?.();
    } finally {
      // jsdom has the element and none of its methods. A dialog that is not modal still shows the article.
      dialog.open = true;
    }
    // Some browsers count the panel as the first control.
    if (parts.panel.matches(':focus')) parts.close.focus({ preventScroll: true });
  }

  function onCancel(event: Event): void {
    // A file input's `cancel` bubbles.
    if (event.target !== dialog || event.defaultPrevented) return;
    event.preventDefault();
    if (!event.cancelable) interrupted = dialog.querySelector<HTMLElement>(':focus') ?? dialog;
    if (!keptByPopup()) onDismiss();
  }

  /** Closed after such a `cancel`, or by a form with `method="dialog"`: show it again, to close it our way. */
  function onClose(): void {
    if (dialog.open || !dialog.isConnected) return;
    show();
    if (interrupted) interrupted.focus({ preventScroll: true });
    else onDismiss();
    interrupted = undefined;
  }

  listen(dialog, 'cancel', onCancel);
  listen(dialog, 'close', onClose);
  // Keys scroll what has the focus, and the dialog itself does not scroll.
  listen(dialog, 'focus', () => parts.panel.focus({ preventScroll: true }));

  return {
    show() {
      if (!shown || (!isSimulatedDom() && dialog.open && !dialog.matches(':modal'))) show();
    },
    close() {
      if (dialog.close) dialog.close();
      else dialog.open = false;
    },
  };
}
