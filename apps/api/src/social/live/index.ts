export { Broadcaster } from './broadcaster.js';
export { live } from './live.module.js';
export { EVENT_STREAM } from './stream.js';
