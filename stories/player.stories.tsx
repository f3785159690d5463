import { TriangleBackground } from 'triangle-kit';
import * as lazy from 'triangle-kit/lazy';
import { demo, storyKit } from './support/component-stories.js';
import { Mistake } from './examples/mistake.js';
import { ReadyNotice } from './examples/ready-notice.js';
import { Remote } from './examples/remote.js';

const { meta, example } = storyKit('TriangleBackground', TriangleBackground, { position: 'relative' });

export default {
  ...meta,
  title: 'Player',
  parameters: {
    docs: {
      description: { component: 'Every component that draws a pattern takes these props.' },
    },
  },
};

export const Speed = example({ animate: true, speed: 3 });
export const Paused = example({ animate: true, paused: true });
/** The motion eases to a stop, so the page needs no pause button. */
export const StopAfter = example({ animate: true, speed: 3, stopAfter: 5, palette: 'Aurora' });
/** Move the `time` control to drive the clock. */
export const Time = example({ animate: true, time: 12, palette: 'Ocean' });
export const FewFrames = example({ animate: true, speed: 2, fps: 6, palette: 'Ember' });
export const FewPixels = example({ maxPixelRatio: 0.25, palette: 'Aurora' });
export const FullQuality = example({ animate: true, quality: 'full' });
export const SvgRenderer = example({ renderer: 'svg', cellSize: 120, palette: 'Candy' });
/** For motion that the visitor has asked for. Anything else should respect their setting. */
export const IgnoresReducedMotion = example({ shimmer: true, reducedMotion: 'ignore', palette: 'Midnight' });
/** From `triangle-kit/lazy`, a component takes the same props, and shows its `background` until the page is idle and its code has loaded. */
export const LazyEntry = example({ animate: true, background: '#2b1a5e' }, (props) => (
  <lazy.TriangleBackground {...props} />
));
export const PlayerRef = demo(<Remote />);
export const OnReady = demo(<ReadyNotice />);
/** An invalid prop is reported to `onError`, and the last valid picture stays. */
export const OnError = demo(<Mistake />);
