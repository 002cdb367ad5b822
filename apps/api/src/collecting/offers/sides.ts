import { type Queries, sql } from '#database';
import { User } from '../../identity/accounts/index.js';
import { MAX_LIST_SIZE, Profile } from '../../identity/profiles/index.js';
import type { Terms } from './offer.entity.js';

/** One party to an offer, and how their lists stand to it. */
export interface Side {
  userId: number;
  username: string;
  gives: number[];
  gets: number[];
  /** What they would give, but do not have for trade. */
  lacks: number[];
  /** Whether their collection could not hold what they get. */
  isFull: boolean;
}

/** Locks both profiles, so that what it finds holds until the transaction ends. */
export function lockSides(
  transaction: Queries,
  { owner_id, recipient_id, give, receive }: Terms,
): Promise<Side[]> {
  return transaction.rows<Side>(sql`
    SELECT side.id AS "userId", username, gives, gets, gives - for_trade AS lacks,
      cardinality(pokemon | gets) > ${MAX_LIST_SIZE} AS "isFull"
    FROM (VALUES (${owner_id}::bigint, ${give}::int[], ${receive}::int[]), (${recipient_id}, ${receive}, ${give}))
      side (id, gives, gets)
    JOIN ${User} party ON party.id = side.id
    JOIN ${Profile} profile ON profile.owner_id = side.id
    ORDER BY profile.id FOR NO KEY UPDATE OF profile`);
}

export const lackOf = ({ username, lacks }: Side): string =>
  `${username} does not have Pokémon ${lacks.join(', ')} for trade.`;

/** Why the trade could not be carried out, in sentences. */
export const obstaclesOf = (side: Side): string[] => [
  ...(side.lacks.length ? [lackOf(side)] : []),
  ...(side.isFull
    ? [`The collection of ${side.username} would have more than ${MAX_LIST_SIZE} Pokémon.`]
    : []),
];
