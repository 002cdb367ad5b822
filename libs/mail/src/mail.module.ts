import { Module } from '@nestjs/common';
import { LinkPages } from './link-pages.js';
import { Mailer } from './mailer.js';
import { Outbox } from './outbox.js';

@Module({ providers: [LinkPages, Mailer, Outbox], exports: [LinkPages, Outbox] })
export class MailModule {}
