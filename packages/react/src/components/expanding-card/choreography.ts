import { startLoop } from '@triangle-kit/core';
import { attempt } from '../../attempt.js';
import { createListeners, type Listen } from '../listeners.js';
import { createBackdrop } from './backdrop.js';
import { CARD_DEFAULTS, type MotionOptions } from './card-options.js';
import { phasesAt, type Box } from './geometry.js';
import { holdModal } from './hold-modal.js';
import { holdPage } from './hold-page.js';
import { pauseCarouselKeys } from './keep-gestures.js';
import { pose, type Parts } from './pose.js';
import { skipTransitions } from './skip-transitions.js';

export interface Choreography {
  /** Heads for open or closed from wherever the card is now, or with `instant` goes straight there. */
  moveTo(open: boolean, options: MotionOptions, instant: boolean): void;
  /** Closes the dialog and puts the page back as it was. */
  end(): void;
}

export interface Events {
  /** The user asks to close it, as with Escape. */
  onDismiss(): void;
  onClosed(): void;
  /** Something failed that the card can do without. */
  onError(error: unknown): void;
  /** The card could not be placed, and so must be ended. */
  onFailure(error: unknown): void;
}

/** Runs the card between the grid and the full screen, from the first `moveTo` until `end`. */
export function beginChoreography(parts: Parts, events: Events): Choreography {
  const { onDismiss, onClosed, onError, onFailure } = events;
  const dialog = parts.dialog;
  const page = dialog.ownerDocument.defaultView ?? window;
  const opacities = [parts.card, parts.thumbnail].map(({ style }) => ({ style, opacity: style.opacity }));
  let options: MotionOptions = {};
  let progress = 0;
  let goal = 0;
  /** Where the reader was when closing began; the article winds back from there. */
  let scrolled = 0;

  const optional = <T>(work: () => T) => attempt(work, onError);
  const [addListener, stopListening] = createListeners();
  const listen: Listen = (target, type, listener, listenerOptions) =>
    addListener(target, type, (event) => optional(() => listener(event)), listenerOptions);

  const hold = optional(() => holdPage(dialog));
  const modal = holdModal(parts, listen, onDismiss);
  const resumeCarouselKeys = optional(() => pauseCarouselKeys(dialog));
  const backdrop = createBackdrop(parts, onError);
  listen(page, 'resize', () => attempt(place, onFailure));

  function place(): Box {
    optional(() => hold?.cover(phasesAt(progress).unfold > 0));
    const box = pose(parts, backdrop, options, progress);
    optional(() => Object.values(parts).forEach(skipTransitions));
    return box;
  }

  function advance(step: number): void {
    progress = goal ? Math.min(1, progress + step) : Math.max(0, progress - step);
    const box = place();
    if (scrolled) parts.panel.scrollTop = scrolled * phasesAt(progress).unfold;
    if (progress === goal) {
      scrolled = 0;
      loop.pause();
      if (!goal) onClosed();
    }
    optional(() => options.onMove?.(box));
  }

  const loop = startLoop(
    (_, delta) =>
      attempt(() => advance(delta / (options.duration ?? CARD_DEFAULTS.duration) || 0), onFailure),
    { paused: true, element: dialog },
  );

  /** The dialog gives the focus back to what had it, but there may have been nothing, or it may be gone. */
  function returnFocus(): void {
    const { activeElement, body } = dialog.ownerDocument;
    if (!goal && (activeElement === body || dialog.contains(activeElement)))
      parts.card.focus({ preventScroll: true });
  }

  return {
    moveTo(open, nextOptions, instant) {
      options = nextOptions;
      optional(modal.show);
      if (!open && progress === 1) scrolled = parts.panel.scrollTop;
      const turned = goal !== +open;
      goal = +open;
      if (instant && (turned || progress !== goal)) return advance(1);
      place();
      if (turned) loop.play();
    },
    end() {
      loop.pause();
      // The dialog's `close` event comes later, when the card may be hidden and must not be shown again.
      stopListening();
      for (const { style, opacity } of opacities) style.opacity = opacity;
      // Each step runs even if one before it fails. Those that free the page come first.
      optional(modal.close);
      optional(() => hold?.release());
      optional(() => resumeCarouselKeys?.());
      optional(backdrop.destroy);
      optional(() => [parts.card, parts.thumbnail].forEach(skipTransitions));
      optional(returnFocus);
    },
  };
}
