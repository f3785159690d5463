import { useRef, useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../hooks/use-browser-layout-effect.js';
import { useReducedMotion } from '../../hooks/use-reduced-motion.js';
import { useReport } from '../../hooks/use-report.js';
import { findProblem, type MotionOptions } from './card-options.js';
import { beginChoreography, type Choreography } from './choreography.js';
import type { Parts } from './pose.js';

const PARTS = ['card', 'thumbnail', 'dialog', 'scrim', 'backdrop', 'panel', 'cover', 'article', 'close'];

/** The first of each, which is this card's own even if its article holds another card. */
const findParts = (root: Element) =>
  Object.fromEntries(PARTS.map((part) => [part, root.querySelector(`[data-part="${part}"]`)])) as Parts;

/** Runs the motion toward `open`. Returns the ref for the card's root, and whether the dialog is on screen. */
export function useChoreography(
  open: boolean,
  given: MotionOptions,
  onError?: (error: Error) => void,
): [RefObject<HTMLDivElement | null>, boolean] {
  const root = useRef<HTMLDivElement>(null);
  const choreography = useRef<Choreography>(undefined);
  const [shown, setShown] = useState(open);
  const [seenClosed, setSeenClosed] = useState(!open);
  const reducedMotion = useReducedMotion();
  const { report } = useReport(onError);
  if (open && !shown) setShown(true);
  if (!open && !seenClosed) setSeenClosed(true);

  useBrowserLayoutEffect(() => {
    if (!shown || !root.current) return undefined;
    const begun = beginChoreography(findParts(root.current), {
      onClosed: () => setShown(false),
      onError: report,
    });
    choreography.current = begun;
    return () => {
      choreography.current = undefined;
      begun.end();
    };
  }, [shown, report]);

  useBrowserLayoutEffect(() => {
    const problem = findProblem(given);
    if (problem) report(problem);
    const options = problem ? { ...given, clip: undefined, duration: undefined } : given;
    // A card that starts out open has no place to fly from, and one with no layout has nothing to show.
    const instant =
      reducedMotion ||
      !seenClosed ||
      Number(options.duration) === 0 ||
      !root.current?.getClientRects().length;
    choreography.current?.moveTo(open, options, instant);
  });

  return [root, shown];
}
