export { toVideo, type VideoOptions } from './video/to-video.js';
