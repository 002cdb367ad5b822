import type { Settings } from '#config';
import type { Host } from '#database';
import type { Log } from '#http';
import type { Beat, Heartbeats } from './heartbeats.js';
import { StandbyPool } from './standby-pool.js';

/** One standby, and how far this process knows it to have come. */
export class Standby {
  readonly name: string;
  readonly pool: StandbyPool;
  private readonly maxLagMs: number;
  private readonly watchedSince = performance.now();
  private seen?: Beat;
  private failure?: { at: number; reason: string };
  private wasInUse?: boolean;

  constructor(
    host: Host,
    settings: Settings,
    private readonly log: Log,
  ) {
    this.name = host.name;
    this.maxLagMs = settings.database.maxLagSeconds * 1000;
    this.pool = new StandbyPool(host, settings, (error) => this.leaveOut(error));
  }

  /** An upper bound. It grows by itself, so a standby that falls silent in any way cannot look fresh. */
  get lagMs(): number {
    return performance.now() - (this.seen?.sent ?? this.watchedSince);
  }

  get lags(): boolean {
    return this.lagMs > this.maxLagMs;
  }

  /** Its last heartbeat, if it may be read from. */
  get beat(): Beat | undefined {
    return this.failure || this.lags ? undefined : this.seen;
  }

  /** Until it shows a heartbeat that was sent after now. */
  leaveOut(error: unknown): void {
    const { message, code } = error as NodeJS.ErrnoException;
    this.failure = { at: performance.now(), reason: message || String(code) };
  }

  /** Never rejects. */
  async check(heartbeats: Heartbeats): Promise<void> {
    const givingUp = setTimeout(() => this.pool.abandon(), this.maxLagMs);
    try {
      this.seen = await heartbeats.lastOn(this.pool);
      if (this.failure && this.seen.sent > this.failure.at) this.failure = undefined;
    } catch (error) {
      this.leaveOut(error);
    } finally {
      clearTimeout(givingUp);
    }
  }

  logChange(): void {
    const isInUse = !!this.beat;
    // The first heartbeat may still be on its way.
    const isEarly = this.wasInUse === undefined && !this.lags;
    if (isInUse === this.wasInUse || (isEarly && !isInUse)) return;
    this.wasInUse = isInUse;
    const standby = this.name;
    if (isInUse) this.log.lines.info({ standby }, 'a standby is in use');
    else
      this.log.lines.warn({ standby, reason: this.failure?.reason ?? 'It lags.' }, 'a standby is left out');
  }
}
