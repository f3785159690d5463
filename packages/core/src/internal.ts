// What the React package needs beyond the public API. It is not for users, and may change in any release.
export { imported, loadFeature } from './features/loader.js';
export { addMountFeatures } from './features/mount-features.js';
export * from './features/pattern-imports.js';
export { featuresUsedBy } from './features/table.js';
export { backdropStyle } from './page/backdrop-style.js';
export { glideBox } from './player/glide-box.js';
export { watchLettering, type LetteringState } from './page/lettering/watch-lettering.js';
export { listen } from './page/listen.js';
export { isPaused, PAUSED, restorePause, setPaused, STORAGE_EVENTS } from './page/paused.js';
export { defer } from './page/scheduler.js';
export { watchColors } from './page/watch-colors.js';
export { distanceFromView } from './page/watch-view.js';
export { whenIdle } from './page/when-idle.js';
export { createPlayer } from './player/create-player.js';
export type { Status } from './player/status.js';
export { renderAndRecord } from './render/render.js';
export { createReporter } from './shared/reporter.js';
