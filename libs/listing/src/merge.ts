// Lists the rows of many sources, such as the posts of all whom a trainer follows, without reading them all.
import { join, raw, sql, type Sql } from '#database';
import type { Sources } from './listing.js';
import type { Plan } from './plan.js';
import { Sort } from './sort.js';

/** Looking into one source costs about as much as walking past this many rows. */
const ROWS_WALKED_PER_SOURCE = 3;
/** Merging may read the square of this many rows. */
export const MAX_MERGED_ROWS = 200;

/** The plan's sources, if they are its only condition and its order is the one that their index gives. */
export function sourcesOf({ conditions, listing, sort }: Plan): Sources | undefined {
  const [only, another] = conditions;
  if (!only?.sources || another) return undefined;
  return sort.columns === Sort.of(listing, '').columns ? only.sources : undefined;
}

/**
 * A query for the ids of the first `count` rows. Busy sources soon fill a page from the index of all rows, so
 * that is walked first, for as long as looking into each source would take. If that is not enough, the page comes
 * from the sources whose first rows are the foremost.
 */
export function firstIdsFrom(
  { column, ids, size }: Sources,
  { listing: { entity, alias }, sort }: Plan,
  { conditions, order, count }: { conditions: Sql[]; order: string; count: number },
): Sql {
  const first = (limit: Sql | number): Sql =>
    sql`ORDER BY ${raw(order)} LIMIT ${typeof limit === 'number' ? raw(String(limit)) : limit}`;
  const rowsWhere = (...more: Sql[]): Sql => sql`
    SELECT ${raw(`${alias}.id, ${column} AS source_id, ${sort.columns}`)} FROM ${entity} ${raw(alias)}
    WHERE (${join([sql`true`, ...conditions, ...more], ') AND (')})`;
  const ofSource = rowsWhere(sql`${raw(column)} = source.id`);
  const isEnough = sql`(SELECT count(*) FROM walked) = ${raw(String(count))}`;
  // The scalar subquery keeps the planner from a hash join, which would read every source before the first row.
  return sql`
    WITH walked AS MATERIALIZED (
      SELECT id FROM (${rowsWhere()} ${first(sql`${size} * ${raw(String(ROWS_WALKED_PER_SOURCE))}`)}) nearest
      WHERE (SELECT true FROM (${ids}) source WHERE source.id = nearest.source_id LIMIT 1) ${first(count)}
    ), foremost AS (
      SELECT source.id FROM (${ids}) source, LATERAL (${ofSource} ${first(1)}) head ${first(count)}
    ), merged AS (
      SELECT own.id FROM foremost source, LATERAL (${ofSource} ${first(count)}) own ${first(count)}
    )
    SELECT id FROM walked WHERE ${isEnough} UNION ALL SELECT id FROM merged WHERE NOT ${isEnough}`;
}

/** How many rows the sources have. Beyond `exactUpTo`, it assumes that the sources left unread are like the others. */
export function totalFrom(
  { column, ids, size }: Sources,
  { listing: { entity, alias } }: Plan,
  { conditions, exactUpTo }: { conditions: Sql[]; exactUpTo: number },
): Sql {
  const where = join([sql`${raw(column)} = source.id`, ...conditions], ') AND (');
  const limit = raw(String(exactUpTo + 1));
  return sql`(
    SELECT CASE WHEN sum(count) >= ${limit} THEN sum(count) * ${size} / count(*) ELSE coalesce(sum(count), 0) END::bigint FROM (
      SELECT count(*) FROM (
        SELECT source.id FROM (${ids}) source, LATERAL (SELECT FROM ${entity} ${raw(alias)} WHERE (${where}) OFFSET 0) own LIMIT ${limit}
      ) some_rows GROUP BY id
    ) counted
  )`;
}
