import { type Queries, sql, UNFILTERED } from '#database';
import { found } from '#http';
import { fromProfile, type Profile } from '../../identity/profiles/index.js';

/** Whom staff act on. The log names a trainer by their profile. */
export interface Subject {
  userId: number;
  profileId: number;
}

/** Who acts, and in which case, if any. */
export interface Acting {
  transaction: Queries;
  staffId: number;
  caseId?: number;
}

/**
 * All reports and all staff actions that concern one trainer take turns, until their transactions end. So whoever
 * comes second sees what the first did, by whichever route.
 */
export async function awaitTurnOn(transaction: Queries, userId: number): Promise<void> {
  await transaction.rows(
    sql`SELECT pg_advisory_xact_lock(hashtextextended('pokebox moderation', ${userId}))`,
  );
}

/** The same by a profile's id. It is a 404 if the account has gone, even while waiting. */
export async function awaitTurnOnProfile(transaction: Queries, profileId: number): Promise<Subject> {
  const owner = async (): Promise<number> =>
    found((await transaction.rows<Profile>(sql`SELECT owner_id ${fromProfile(profileId, UNFILTERED)}`))[0])
      .owner_id;
  await awaitTurnOn(transaction, await owner());
  return { userId: await owner(), profileId };
}
