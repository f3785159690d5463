import { animationsOf, ifAvailable } from './if-available.js';
import { ancestorsOf, listen, observeAncestors, windowOf, type Stop } from './listen.js';

/** Milliseconds between looks. No observer tells of opacity, and a script's animation fires no event. */
const INTERVAL = 100;

const fades = ({ playState, effect }: Animation) =>
  playState === 'running' &&
  (effect as KeyframeEffect).getKeyframes().some((frame) => 'opacity' in frame || 'visibility' in frame);

/** One that is about to fade in counts as seen, so that it moves from the first frame that shows. */
const isConcealed = (element: Element) =>
  ifAvailable(() => element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) === false &&
  ![element, ...ancestorsOf(element)].some(
    (node) => node.nodeType === node.ELEMENT_NODE && animationsOf(node as Element).some(fades),
  );

/**
 * Returns a function that says whether an element is under `visibility: hidden` or `opacity: 0`.
 * It watches only while the last call said that the element would move, and otherwise answers no.
 */
export function watchConcealment(element: Element, onChange: () => void): (wouldMove: boolean) => boolean {
  let concealed = false;
  let stops: Stop[] = [];

  function stop(): void {
    for (const stopOne of stops.splice(0)) stopOne();
    concealed = false;
  }

  function start(): void {
    const page = windowOf(element);
    const timer = page.setInterval(look, INTERVAL);
    concealed = isConcealed(element);
    stops = [() => page.clearInterval(timer)];
    if (concealed)
      stops.push(
        observeAncestors(element, look),
        listen(element.ownerDocument, ['transitionrun', 'animationstart'], look),
      );
  }

  function look(): void {
    if (isConcealed(element) === concealed) return;
    stop();
    onChange();
  }

  return (wouldMove) => {
    if (!wouldMove) stop();
    else if (!stops.length) start();
    return concealed;
  };
}
