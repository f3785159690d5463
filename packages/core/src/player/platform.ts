import type { Features } from '../features/loaded.js';
import type { FeatureName } from '../features/table.js';
import type { Stop } from '../page/listen.js';
import type { PageReading } from '../page/read-page.js';
import type { DeferredTask } from '../page/scheduler.js';
import type { TextWatch } from '../page/text/watch-text.js';
import type { PointerTracker } from '../page/track-pointer.js';
import type { View } from '../page/watch-view.js';
import type { Work } from '../shared/work.js';
import type { Display } from './display.js';
import type { Pacer } from './pacer.js';

/** The one way to tell a player that its picture may be out of date. Moved text and a moved pointer change only the next frame. */
export type Invalidate = (cause?: 'text' | 'pointer') => void;

/** What a platform calls on its player. */
export interface PlatformCallbacks {
  invalidate: Invalidate;
  /** Gets the seconds since the last frame of the screen, whether the picture is drawn in this one or not. */
  tick(delta: number): void;
  /** Gets the seconds since the last frame that was drawn. */
  drawFrame(elapsed: number): void;
}

/** All that a player needs of a browser. Each thing that it watches calls `invalidate` when it changes. */
export interface Platform {
  /** The code that has loaded so far. */
  features: Features;
  /** Starts to load a feature if it is missing. Returns whether it is on its way. */
  load(name: FeatureName): boolean;
  /** Whether any feature that this player has asked for is on its way. */
  isLoading(): boolean;

  view(): View;
  /** Whether the element is in the window right now, which `view` learns only after the next paint. */
  isInWindow(): boolean;
  readPage(): PageReading;
  /** It throws if its feature is missing. */
  watchText(): TextWatch;
  /** Gives nothing until its feature has loaded. */
  trackPointer(): PointerTracker | undefined;

  display: Display;
  /** Shows the outgoing frame of a cross-fade. */
  outgoingDisplay: Display;
  /** Fills the element with a plain color that suits these options, or empties it. */
  showBackdrop(options: { background?: unknown; scheme?: unknown }): void;

  pacer: Pacer;
  defer(task: Omit<DeferredTask, 'element'>): Stop;
  /** Takes each step of the work in a task of its own. */
  inTasks(work: Work): Stop;
  stop: Stop;
}
