import { Injectable } from '@nestjs/common';
import pLimit, { type LimitFunction } from 'p-limit';
import { Database, sql } from '#database';
import { FieldErrors } from '#http';
import { RateLimits, tooManyRequests } from '#limits';
import { usernameKey } from '../users/user.entity.js';

/**
 * Limits failed logins. Once an account has had too many from all addresses together, each address that its
 * owner has not logged in from is shut out of it at its next failure. The right password still gets in from
 * any other, so a stranger cannot lock the owner out.
 */
@Injectable()
export class LoginAttemptsService {
  private readonly turns = new Map<string, { queue: LimitFunction; waiting: number }>();

  constructor(
    private readonly limits: RateLimits,
    private readonly database: Database,
  ) {}

  attempt<T>(username: string, address: string, authenticate: () => Promise<T>): Promise<T> {
    const account = usernameKey(username);
    const pair = `${account}\0${address}`;
    return this.inTurn(address, async () => {
      await this.limits.check('login', address);
      await this.limits.check('login', pair);
      try {
        return await authenticate();
      } catch (error) {
        if (!(error instanceof FieldErrors)) throw error;
        await this.limits.record('login', address);
        const waitMs = await this.limits.record('login_account', account);
        if (!waitMs || (await this.isKnown(account, address))) throw error;
        await this.limits.block('login', pair, waitMs);
        throw tooManyRequests(waitMs);
      }
    });
  }

  /** Only failures count, so parallel guesses would all pass the check before the first was counted. */
  private async inTurn<T>(address: string, work: () => Promise<T>): Promise<T> {
    const turn = this.turns.get(address) ?? { queue: pLimit(1), waiting: 0 };
    this.turns.set(address, turn);
    turn.waiting++;
    try {
      return await turn.queue(work);
    } finally {
      if (--turn.waiting === 0) this.turns.delete(address);
    }
  }

  private async isKnown(account: string, address: string): Promise<boolean> {
    const logins = await this.database.rows(sql`
      SELECT FROM logins JOIN users ON users.id = owner_id WHERE username_key = ${account} AND address = ${address} LIMIT 1`);
    return logins.length > 0;
  }
}
