// Whose content is kept from a viewer. Features add rules, and every listing's `visibleTo` applies them all.
import { join, raw, sql, type Sql, type Viewer, type Visibility } from '#database';
import type { Extension } from '#listing';
import { Departure } from './departure.entity.js';
import { IS_IN_FORCE, Suspension } from './suspension.entity.js';

/** Gives a query for the ids of the users to conceal, or nothing if the rule does not apply to this viewer. */
type Rule = (viewer: Viewer) => Sql | undefined;

/** A column or another expression that gives a user's id. */
type UserId = string | Sql;

const rules = new Set<Rule>([
  () => sql`SELECT user_id FROM ${Departure}`,
  ({ isUnfiltered }) =>
    isUnfiltered ? undefined : sql`SELECT user_id FROM ${Suspension} WHERE hide_content AND ${IS_IN_FORCE}`,
]);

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

/** A viewer whom no block concerns. */
const anyoneLike = ({ isUnfiltered }: Viewer): Viewer => ({ viewerId: null, isUnfiltered });

/** Whether a trainer is concealed from all visitors, and not only by a block. */
export const isHidden = (userId: UserId, viewer: Viewer): Sql => isConcealed(userId, anyoneLike(viewer));

/** For the `visibleTo` of rows that a block leaves in view. */
export const unlessHidden =
  (...userIds: UserId[]) =>
  (viewer: Viewer): Visibility =>
    unlessConcealed(...userIds)(anyoneLike(viewer));

/** Adds up an expression of `concealed.id`. */
export const sumOverConcealed = (each: Sql, viewer: Viewer): Sql =>
  sql`(SELECT coalesce(sum(${each}), 0)::bigint FROM (SELECT DISTINCT * FROM (${concealedFrom(viewer)}) ids) concealed (id))`;

/** Up to this many rows are looked through. Among more, each hidden trainer's are looked up. */
const FEW_ROWS = raw('50');

/**
 * A count that triggers keep, less those `rows` (a table and a WHERE) whose trainer is hidden. It is the same for
 * every trainer who looks, so it gives no block away.
 */
export function withoutConcealed(kept: string, rows: Sql, userColumn: string, viewer: Viewer): Sql {
  const [count, user, anyone] = [raw(kept), raw(userColumn), anyoneLike(viewer)];
  // OFFSET keeps the planner from starting at the trainers, one of whom may have very many rows.
  return sql`${count} - CASE
    WHEN ${count} = 0 OR NOT ${anyConcealed(anyone)} THEN 0
    WHEN ${count} <= ${FEW_ROWS} THEN (SELECT count(*) FROM (SELECT ${user} FROM ${rows} OFFSET 0) few WHERE ${isConcealed(user, anyone)})
    ELSE ${sumOverConcealed(sql`(SELECT count(*) FROM ${rows} AND ${user} = concealed.id)`, anyone)} END`;
}
