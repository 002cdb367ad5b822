import { setTimeout as sleep } from 'node:timers/promises';
import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import { LoginCheck } from '#access';
import { Log } from '#http';
import { CatchUp } from './catch-up.js';
import { EventLog } from './event-log.js';
import type { Mark } from './mark.js';
import { StreamLimits } from './stream-limits.js';
import type { Stream } from './stream.js';

const POLL_MS = 100;
const AFTER_FAILURE_MS = 500;
const CHECK_LOGINS_MS = 2000;
const TEND_MS = 1000;

interface Arrival {
  stream: Stream;
  resolve: () => void;
  reject: (error: unknown) => void;
}

/**
 * Serves all of a process's streams from one loop, which makes one query at a time and runs only while there are
 * streams. It polls, because LISTEN does not pass a transaction pooler and NOTIFY makes commits wait for each other.
 */
@Injectable()
export class Broadcaster implements BeforeApplicationShutdown {
  private readonly streams = new Set<Stream>();
  private readonly arrivals: Arrival[] = [];
  private running?: Promise<void>;
  private pause?: AbortController;
  private loginsChecked = 0;
  private isClosed = false;

  constructor(
    private readonly events: EventLog,
    private readonly catchUp: CatchUp,
    private readonly limits: StreamLimits,
    private readonly logins: LoginCheck,
    private readonly log: Log,
  ) {}

  get count(): number {
    return this.streams.size;
  }

  /** Whatever is committed after the headers have gone out reaches the stream. */
  async open(stream: Stream): Promise<void> {
    this.limits.admit(stream);
    await new Promise<void>((resolve, reject) => {
      this.arrivals.push({ stream, resolve, reject });
      this.pause?.abort();
      this.running ??= this.run();
    });
  }

  /** Ends every stream, and each later one as soon as it has an id. Their clients resume elsewhere. */
  close(): void {
    this.isClosed = true;
    for (const stream of this.streams) stream.end();
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.close();
    this.pause?.abort();
    await this.running;
  }

  private async run(): Promise<void> {
    // On a timer of its own, so that heartbeats go on while the database hangs.
    const tending = setInterval(
      () => this.streams.forEach((stream) => stream.tend(performance.now())),
      TEND_MS,
    );
    let isFailing = false;
    do {
      let wait = AFTER_FAILURE_MS;
      try {
        wait = (await this.round()) ? 0 : POLL_MS;
        isFailing = false;
      } catch (error) {
        if (!isFailing) this.log.failureOf('Sending live events')(error);
        isFailing = true;
      }
      this.pause = new AbortController();
      if (wait && !this.arrivals.length)
        await sleep(wait, undefined, { signal: this.pause.signal }).catch(() => undefined);
      this.forgetClosed();
    } while (this.streams.size || this.arrivals.length);
    clearInterval(tending);
    this.running = undefined;
  }

  /** Says whether there is more to send right away. */
  private async round(): Promise<boolean> {
    const head = await this.startArrivals();
    if (this.isClosed) this.close();
    await this.endWithLogins();
    const hasMore = await this.catchUp.advance([...this.streams], head);
    for (const stream of this.streams)
      if (stream.endsWhenCaughtUp && stream.mark.id === head.id) stream.end();
    return hasMore;
  }

  /** They start at a head that was read after they came, which is also returned. */
  private async startArrivals(): Promise<Mark> {
    const arrivals = this.arrivals.splice(0);
    const head = await this.events.head().catch((error: unknown) => {
      for (const { stream, reject } of arrivals) {
        this.limits.release(stream);
        reject(error);
      }
      throw error;
    });
    for (const { stream, resolve } of arrivals) {
      stream.start(head);
      this.streams.add(stream);
      resolve();
    }
    return head;
  }

  private async endWithLogins(): Promise<void> {
    if (performance.now() - this.loginsChecked < CHECK_LOGINS_MS) return;
    const streams = [...this.streams];
    const ended = await this.logins.endedAmong(streams.map(({ caller }) => caller.loginKey));
    for (const stream of streams) if (ended.has(stream.caller.loginKey)) stream.end();
    this.loginsChecked = performance.now();
  }

  private forgetClosed(): void {
    for (const stream of this.streams) {
      if (stream.isOpen) continue;
      this.streams.delete(stream);
      this.limits.release(stream);
    }
  }
}
