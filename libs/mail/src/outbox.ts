import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { Database, type Queries } from '#database';
import { Log } from '#http';
import { type Chore, Chores, type Requester } from '#tasks';
import { JobQueue } from './job-queue.js';
import { type Mail, Mailer } from './mailer.js';

/** Queues one mail. With a transaction, it goes only if that commits. */
export type Send<Job> = (job: Job, requester: Requester, transaction?: Queries) => Promise<void>;

/** Runs at each try, so a secret that it makes is never in the queue. Undefined sends nothing. */
type Compose<Job> = (job: Job) => Promise<Mail | undefined> | Mail;

/** The queue's name, and the kind of a job that names none: both are in databases of the first release. */
const FIRST_KIND = 'password-reset';

/** All mail goes through here, off the request. */
@Injectable()
export class Outbox implements OnModuleInit, OnApplicationShutdown {
  private readonly composers = new Map<string, Compose<never>>();
  private readonly queue: JobQueue<{ kind?: string }>;
  private readonly sending: Chore;

  constructor(database: Database, mailer: Mailer, chores: Chores, log: Log) {
    this.queue = new JobQueue(database, FIRST_KIND, log);
    this.sending = chores.every(2, 'Working off the mail queue', (stop) =>
      this.queue.workOff(async (job) => {
        const mail = await this.composers.get(job.kind ?? FIRST_KIND)?.(job as never);
        if (mail) await mailer.send(mail, stop);
      }, stop),
    );
    chores.every(60, 'Tidying the mail queue', () => this.queue.tidy());
  }

  onModuleInit(): Promise<void> {
    return this.queue.open();
  }

  onApplicationShutdown(): Promise<void> {
    return this.queue.close();
  }

  define<Job extends object>(kind: string, compose: Compose<Job>): Send<Job> {
    this.composers.set(kind, compose);
    return async (job, requester, transaction) => {
      await this.queue.add({ ...job, kind }, requester, transaction);
      if (!transaction) void this.sending.run();
    };
  }
}
