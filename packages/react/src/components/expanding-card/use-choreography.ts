import { useRef, useState, type RefObject } from 'react';
import { attempt } from '../../attempt.js';
import { useBrowserLayoutEffect } from '../../hooks/use-browser-layout-effect.js';
import { useLatest } from '../../hooks/use-latest.js';
import { useReducedMotion } from '../../hooks/use-reduced-motion.js';
import { isSimulatedDom } from '../../simulated-dom.js';
import { findProblem, type MotionOptions } from './card-options.js';
import { beginChoreography, type Choreography, type Events } from './choreography.js';
import type { Parts } from './pose.js';

const PARTS = ['card', 'thumbnail', 'dialog', 'scrim', 'backdrop', 'panel', 'cover', 'article', 'close'];

/** The first of each, which is this card's own even if its article holds another card. */
const findParts = (root: Element) =>
  Object.fromEntries(PARTS.map((part) => [part, root.querySelector(`[data-part="${part}"]`)])) as Parts;

/** The root; its button, for a root with `display: contents`; and its dialog, which in print is all that shows. */
const boxesOf = (root: Element) => [root, ...root.children];

/** A dialog that is detached cannot be modal, and one that is not displayed would block the page unseen. */
const isOnPage = (root: Element) =>
  isSimulatedDom() || boxesOf(root).some((box) => box.getClientRects().length > 0);

/** Runs the motion toward `open`. Returns the ref for the card's root, and whether the article is rendered. */
export function useChoreography(
  open: boolean,
  given: MotionOptions,
  { onDismiss, onError }: Pick<Events, 'onDismiss' | 'onError'>,
): [RefObject<HTMLDivElement | null>, boolean] {
  const root = useRef<HTMLDivElement>(null);
  const choreography = useRef<Choreography>(undefined);
  /** A card that starts out open, or comes back from being hidden, has no place to fly from. */
  const inGrid = useRef(!open);
  /** After a failure the card waits to be closed, or an owner that keeps it open would retry without end. */
  const failed = useRef(false);
  const [shown, setShown] = useState(open);
  const reducedMotion = useReducedMotion();
  const dismiss = useLatest(onDismiss);
  const latestOpen = useLatest(open);
  if (open && !shown) setShown(true);

  function end(): void {
    const ending = choreography.current;
    choreography.current = undefined;
    ending?.end();
  }

  function onFailure(error: unknown): void {
    failed.current = true;
    end();
    onError(error);
    if (latestOpen.current) dismiss.current();
    else setShown(false);
  }

  function follow(): void {
    const problem = findProblem(given);
    if (problem) onError(problem);
    const options = problem ? { ...given, clip: undefined, duration: undefined } : given;
    const instant = reducedMotion || Number(options.duration) === 0 || isSimulatedDom();
    const element = root.current;

    if (!shown || !element) {
      inGrid.current = true;
      failed.current = false;
    } else if (failed.current || (!open && !choreography.current) || !isOnPage(element)) {
      end();
      if (!open) setShown(false);
    } else if (choreography.current) {
      choreography.current.moveTo(open, options, instant);
    } else {
      choreography.current = beginChoreography(findParts(element), {
        onClosed: () => setShown(false),
        onDismiss: () => dismiss.current(),
        onError,
        onFailure,
      });
      choreography.current.moveTo(open, options, instant || !inGrid.current);
      inGrid.current = false;
    }
  }
  const latestFollow = useLatest(() => attempt(follow, onFailure));

  // React also cleans this up when `Activity` or a Suspense fallback hides the card.
  useBrowserLayoutEffect(() => {
    const element = root.current;
    if (!shown || !element) return undefined;
    // A box that comes or goes is a change of size, whether CSS did it or a portal's node was attached.
    const Observer = element.ownerDocument.defaultView?.ResizeObserver;
    const observer = attempt(() => Observer && new Observer(() => latestFollow.current()), onError);
    attempt(() => boxesOf(element).forEach((box) => observer?.observe(box)), onError);
    return () => {
      observer?.disconnect();
      end();
    };
  }, [shown, latestFollow, onError]);

  useBrowserLayoutEffect(() => attempt(follow, onFailure));

  return [root, shown];
}
