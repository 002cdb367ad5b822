export { JobQueue } from './job-queue.js';
export { Mailer } from './mailer.js';
