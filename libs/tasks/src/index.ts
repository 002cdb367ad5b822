export { runInWorker } from './run-in-worker.js';
