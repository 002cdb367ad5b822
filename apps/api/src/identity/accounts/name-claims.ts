import { type Queries, sql } from '#database';
import { User, usernameKey } from './user.entity.js';

export const USERNAME_TAKEN = 'A user with that username already exists.';
const USERNAME_IMITATES = 'That username looks too much like one that already exists.';

/** Registrations and renames take turns, since no constraint can refuse new lookalikes and keep the old ones. */
export async function awaitTurnToClaim(transaction: Queries): Promise<void> {
  await transaction.rows(sql`SELECT pg_advisory_xact_lock(hashtext('pokebox registration'))`);
}

/** Why a new account, or the account `userId`, may not have this name. */
export async function objectionToName(
  queries: Queries,
  username: string,
  userId?: number,
): Promise<string | undefined> {
  const holders = await queries.rows<Pick<User, 'id' | 'username'>>(
    sql`SELECT id, username FROM ${User} WHERE username_key = ${usernameKey(username)}`,
  );
  const own = holders.find(({ id }) => id === userId);
  if (own?.username === username) return undefined;
  // Imported namesakes may change their letter case, though not to one another's.
  if (holders.some((holder) => !own || holder.username === username)) return USERNAME_TAKEN;

  // A change of letter case may keep the lookalikes that the name already has.
  const allowed = new Set([userId, ...(own ? await lookalikesOf(queries, own.username) : [])]);
  const imitated = await lookalikesOf(queries, username);
  return imitated.some((id) => !allowed.has(id)) ? USERNAME_IMITATES : undefined;
}

/**
 * The users whose names look like this one, as written or in lower case. Names that differ only in ASCII, as
 * "ash1" and "ashl" do, are not counted, and neither are those of closed accounts.
 */
async function lookalikesOf(queries: Queries, username: string): Promise<number[]> {
  const key = usernameKey(username);
  const users = await queries.rows<Pick<User, 'id'>>(sql`
    SELECT id FROM ${User}
    WHERE (skeleton(username) = skeleton(${username}) OR skeleton(username_key) = skeleton(${key}))
      AND ascii_skeleton(username_key) <> ascii_skeleton(${key}) AND username_key <> 'deleted:' || id`);
  return users.map(({ id }) => id);
}
