import { createHash } from 'node:crypto';
import { HttpStatus, Injectable } from '@nestjs/common';
import { RateLimiterPostgres } from 'rate-limiter-flexible';
import { type RateName, Settings } from '#config';
import { Database, sql } from '#database';
import { RetryLater } from '#http';
import { Chores } from '#tasks';

export function tooManyRequests(waitMs: number): RetryLater {
  const seconds = Math.max(1, Math.ceil(waitMs / 1000));
  return new RetryLater(
    `Too many requests. Try again in ${seconds} seconds.`,
    HttpStatus.TOO_MANY_REQUESTS,
    seconds,
  );
}

/** Keeps names and addresses out of the table, and keys short. */
const keyOf = (who: string | number): string => createHash('sha256').update(String(who)).digest('base64url');

/** Fixed windows counted in PostgreSQL, so that they hold across instances. With limits off it does nothing. */
@Injectable()
export class RateLimits {
  private readonly limiters = new Map<string, RateLimiterPostgres>();

  constructor(settings: Settings, database: Database, chores: Chores) {
    const store = {
      storeClient: database.pool,
      tableName: 'rate_limits',
      tableCreated: true,
      clearExpiredByTimeout: false,
    };
    for (const [name, { count, seconds }] of Object.entries(settings.rates ?? {})) {
      this.limiters.set(
        name,
        new RateLimiterPostgres({ ...store, keyPrefix: name, points: count, duration: seconds }),
      );
    }
    chores.every(600, 'Clearing old rate limits', () =>
      database.rows(sql`DELETE FROM rate_limits WHERE expire < ${Date.now()}`),
    );
  }

  /** Counts one, and throws a 429 if that is one too many. */
  async take(name: RateName, who: string | number): Promise<void> {
    const waitMs = await this.record(name, who);
    if (waitMs) throw tooManyRequests(waitMs);
  }

  /** Counts one. Returns how long to wait if that is one too many, or else 0. */
  async record(name: RateName, who: string | number): Promise<number> {
    const limiter = this.limiters.get(name);
    if (!limiter) return 0;
    const { consumedPoints, msBeforeNext } = await limiter.penalty(keyOf(who));
    return consumedPoints > limiter.points ? Math.max(1, msBeforeNext) : 0;
  }

  /** Counts nothing, and throws a 429 if none are left. */
  async check(name: RateName, who: string): Promise<void> {
    const state = await this.limiters.get(name)?.get(keyOf(who));
    if (state?.remainingPoints === 0) throw tooManyRequests(state.msBeforeNext);
  }

  async block(name: RateName, who: string, ms: number): Promise<void> {
    await this.limiters.get(name)?.block(keyOf(who), Math.ceil(ms / 1000));
  }
}
