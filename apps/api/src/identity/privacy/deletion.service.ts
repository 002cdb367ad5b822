import { Injectable } from '@nestjs/common';
import { Database, deleteStepwise, detachFrom, type Entity, type Queries, sql } from '#database';
import { Pictures } from '#media';
import { type Chore, Chores } from '#tasks';
import { Departure, LAST_STAFF, PasswordsService, StandingService, User } from '../accounts/index.js';

/** Long enough for all of an ordinary account to be gone when the answer comes. */
const WAIT_MS = 2000;

/** One transaction ends an account for everyone. What may be too much for that is hidden, and goes in batches. */
@Injectable()
export class DeletionService {
  private readonly removal: Chore;
  private readonly large: Entity[];

  constructor(
    private readonly database: Database,
    private readonly passwords: PasswordsService,
    private readonly standing: StandingService,
    private readonly pictures: Pictures,
    chores: Chores,
  ) {
    this.large = database.tables.filter((table) => table.deletedInBatches).map((table) => table.entity);
    this.removal = chores.every(30, 'Removing deleted accounts', async (stop) => {
      while (!stop.aborted && (await this.removeSome()));
    });
  }

  async deleteAccount(userId: number, password: string): Promise<void> {
    await this.passwords.confirm(userId, 'password', password);
    await this.deleteChosen(() => Promise.resolve(userId));
  }

  /** Deletes the account of the user whose id `choose` gives, in the same transaction. */
  async deleteChosen(choose: (transaction: Queries) => Promise<number>): Promise<void> {
    await this.database.transaction(async (transaction) => {
      const userId = await choose(transaction);
      await this.standing.close(transaction, userId);
      await detachFrom(transaction, User, userId, [...this.large, Departure]);
    }, LAST_STAFF);
    await this.removal.runFor(WAIT_MS);
  }

  /** False if there is nothing to do. Taking accounts at random keeps a large one from holding up the others. */
  private async removeSome(): Promise<boolean> {
    const step = async (transaction: Queries): Promise<boolean> => {
      const [departure] = await transaction.rows<Departure>(
        sql`SELECT user_id FROM ${Departure} ORDER BY random() LIMIT 1 FOR UPDATE SKIP LOCKED`,
      );
      if (departure) await deleteStepwise(transaction, User, departure.user_id, this.large);
      return departure !== undefined;
    };
    return (
      (await this.database.manager.exists(Departure)) &&
      this.pictures.releasing(() => this.database.transaction(step))
    );
  }
}
