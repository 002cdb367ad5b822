export { AnswersLinkPage, type LinkForm, LinkPages } from './link-pages.js';
export { DEAD_LINK, digestOf, newLinkSecret } from './link-secret.js';
export { MailModule } from './mail.module.js';
export type { Mail } from './mailer.js';
export { Outbox, type Send } from './outbox.js';
