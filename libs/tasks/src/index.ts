export { Batches } from './batches.js';
export { type Chore, Chores } from './chores.js';
export { FairQueue, type Requester } from './fair-queue.js';
export { inTurns } from './in-turns.js';
export { runInWorker } from './run-in-worker.js';
export { type ShowProgress, withProgressBar } from './progress-bar.js';
export { mapUntilFailure } from './map-until-failure.js';
