export { type Chore, Chores } from './chores.js';
export { runInWorker } from './run-in-worker.js';
export { type ShowProgress, withProgressBar } from './progress-bar.js';
