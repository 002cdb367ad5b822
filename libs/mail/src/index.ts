export { JobQueue } from './job-queue.js';
export { type Mail, Mailer } from './mailer.js';
