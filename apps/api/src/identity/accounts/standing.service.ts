import { Injectable } from '@nestjs/common';
import { type Queries, raw, sql } from '#database';
import { Events } from '#features';
import { TrainerSuspended } from './account.events.js';
import { Departure } from './departure.entity.js';
import { User } from './user.entity.js';

/** Suspends, promotes and closes accounts. For the last staff account, each fails as LAST_STAFF says. */
@Injectable()
export class StandingService {
  constructor(private readonly events: Events) {}

  /** False if the flag already had that value. */
  async set(
    transaction: Queries,
    userId: number,
    flag: 'is_active' | 'is_staff',
    value: boolean,
  ): Promise<boolean> {
    const changed = await transaction.rows(
      sql`UPDATE ${User} SET ${raw(flag)} = ${value} WHERE id = ${userId} AND ${raw(flag)} <> ${value} RETURNING id`,
    );
    if (!changed.length) return false;
    if (flag === 'is_active' && !value) await this.events.publish(transaction, new TrainerSuspended(userId));
    return true;
  }

  /** Frees the name and the address, and marks the account for removal. */
  async close(transaction: Queries, userId: number): Promise<void> {
    // No username has a colon, so this key takes nobody's name.
    await transaction.rows(sql`
      WITH closed AS (
        UPDATE ${User} SET username_key = 'deleted:' || id, email = '', first_name = '', last_name = '',
          friend_code = '', password_hash = NULL, is_staff = false, is_active = false
        WHERE id = ${userId} RETURNING id
      ) INSERT INTO ${Departure} SELECT id FROM closed ON CONFLICT DO NOTHING`);
  }
}
