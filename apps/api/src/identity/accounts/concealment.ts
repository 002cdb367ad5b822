// Whose content is kept from a viewer. Features add rules, and every listing's `visibleTo` applies them all.
import { join, raw, sql, type Sql, type Viewer, type Visibility, VISITOR } from '#database';
import type { Extension } from '#listing';
import { Departure } from './departure.entity.js';

/** Gives a query for the ids of the users to conceal, or nothing if the rule does not apply to this viewer. */
type Rule = (viewer: Viewer) => Sql | undefined;

/** A column or another expression that gives a user's id. */
type UserId = string | Sql;

const rules = new Set<Rule>([() => sql`SELECT user_id FROM ${Departure}`]);

/** For a feature's `extends`. */
export const conceal =
  (rule: Rule): Extension =>
  () =>
    void rules.add(rule);

const concealedFrom = (viewer: Viewer): Sql =>
  join(
    [...rules].flatMap((rule) => rule(viewer) ?? []),
    ' UNION ALL ',
  );

export const anyConcealed = (viewer: Viewer): Sql => sql`EXISTS (${concealedFrom(viewer)})`;

export const isConcealed = (userId: UserId, viewer: Viewer): Sql =>
  sql`${typeof userId === 'string' ? raw(userId) : userId} = ANY (ARRAY(${concealedFrom(viewer)}))`;

/** For `visibleTo`: all but the rows in which one of these is a concealed trainer. */
export const unlessConcealed =
  (...userIds: UserId[]) =>
  (viewer: Viewer): Visibility => ({
    when: anyConcealed(viewer),
    except: userIds.map((userId) => isConcealed(userId, viewer)),
  });

/**
 * A count that triggers keep, less those `rows` (a table and a WHERE) that no visitor sees. It is the same for
 * every viewer, so it gives no block away.
 */
export const withoutConcealed = (kept: string, rows: Sql, userId: UserId): Sql => sql`
  ${raw(kept)} - CASE WHEN ${anyConcealed(VISITOR)} THEN (SELECT count(*) FROM ${rows} AND ${isConcealed(userId, VISITOR)}) ELSE 0 END`;
