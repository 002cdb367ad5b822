import type { ServerResponse } from 'node:http';
import type { Caller } from '#access';
import type { Response } from '#http';
import { type Mark, markNamed } from './mark.js';

export const EVENT_STREAM = 'text/event-stream';

const HEARTBEAT_MS = 15_000;
const RECONNECT_MS = 2000;
/** With this much unsent, a stream is given no further batch. It catches up from the log once its reader has. */
const MAX_UNSENT_BYTES = 64 * 1024;
const MAX_STALL_MS = 5000;
const MAX_ENDING_MS = 500;
const RESET = { detail: 'Events cannot be resumed from that id. Load the notifications and the feed again.' };

/** JSON has no line breaks, so nobody's text can pass for a field. */
export const frameOf = (event: string, { id }: Mark, data: object): Buffer =>
  Buffer.from(`id: ${id}\nevent: ${event}\ndata: ${JSON.stringify(data)}\n\n`);

/** One answer to GET /events, and how far in the log it has come. */
export class Stream {
  mark: Mark;
  readonly endsWhenCaughtUp: boolean;
  private readonly raw: ServerResponse;
  /** The id that the client would resume from. */
  private toldId?: string;
  private lastWrite = 0;
  private fullSince?: number;

  constructor(
    readonly caller: Caller,
    private readonly response: Response,
    options: { lastEventId?: string; endsWhenCaughtUp: boolean },
  ) {
    this.raw = response.raw;
    this.toldId = options.lastEventId;
    this.mark = markNamed(options.lastEventId ?? '');
    this.endsWhenCaughtUp = options.endsWhenCaughtUp;
  }

  /** The request's socket, since an answer that is queued behind another has none. */
  get isOpen(): boolean {
    return !this.raw.writableEnded && !this.response.request.raw.socket.destroyed;
  }

  get isFull(): boolean {
    return this.raw.writableLength >= MAX_UNSENT_BYTES;
  }

  /** A new reader gets an id with the headers, so that it can resume even if no event has come. */
  start(head: Mark): void {
    if (!this.toldId) this.mark = head;
    this.response.headers({
      'Content-Type': EVENT_STREAM,
      // These keep proxies from holding events back, to compress or to buffer them.
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    });
    this.response.hijack();
    this.raw.writeHead(200, this.response.getHeaders() as Record<string, string>);
    this.write(`retry: ${RECONNECT_MS}\n${this.untoldId()}\n`);
  }

  send(mark: Mark, frame: Buffer): void {
    if (!this.skipTo(mark)) return;
    this.toldId = mark.id;
    this.write(frame);
  }

  /** Says whether it moved. */
  skipTo(mark: Mark): boolean {
    if (mark.position <= this.mark.position) return false;
    this.mark = mark;
    return true;
  }

  reset(head: Mark): void {
    this.mark = head;
    this.toldId = head.id;
    this.write(frameOf('reset', head, RESET));
  }

  /** Sends a heartbeat if one is due, and drops a reader who has stalled. */
  tend(now: number): void {
    this.fullSince = this.isFull ? (this.fullSince ?? now) : undefined;
    if (this.fullSince === undefined) {
      if (now - this.lastWrite >= HEARTBEAT_MS) this.write(`: heartbeat\n${this.untoldId()}\n`);
    } else if (now - this.fullSince >= MAX_STALL_MS) this.raw.destroy();
  }

  end(): void {
    if (!this.isOpen) return;
    const id = this.untoldId();
    const cut = setTimeout(() => this.raw.destroy(), MAX_ENDING_MS).unref();
    this.raw.end(id && `${id}\n`, () => clearTimeout(cut));
  }

  /** The log moves on with other trainers' events. A client that is not told would be left with an id that expires. */
  private untoldId(): string {
    if (this.toldId === this.mark.id) return '';
    this.toldId = this.mark.id;
    return `id: ${this.mark.id}\n`;
  }

  private write(chunk: string | Buffer): void {
    this.lastWrite = performance.now();
    this.fullSince = undefined;
    if (this.isOpen) this.raw.write(chunk);
  }
}
