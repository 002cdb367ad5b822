import type { Queries } from './database.js';
import { type Entity, join, raw, sql, type Sql, tableOf } from './sql.js';
import type { EntityManager, QueryDeepPartialEntity } from 'typeorm';
import type { Resource } from './columns.js';

export type Values<Row> = { [Name in keyof Row]?: Row[Name] };

/** Returns the new row's id. */
export async function insertRow<Row extends Resource>(
  manager: EntityManager,
  entity: new () => Row,
  values: Values<Row>,
): Promise<number> {
  const { identifiers } = await manager.insert(entity, values as QueryDeepPartialEntity<Row>);
  return identifiers[0]?.id as number;
}

/**
 * Inserts a row unless one with the same `key` exists, and returns its id or undefined. A unique constraint
 * alone would refuse the row too, but only after it had used up an id.
 */
export async function insertOnce<Row extends Resource>(
  queries: Queries,
  entity: Entity<Row>,
  key: Values<Row>,
  rest: Values<Row> = {},
): Promise<number | undefined> {
  const values = Object.entries<unknown>({ ...key, ...rest }).filter(([, value]) => value !== undefined);
  const [row] = await queries.preparedRows<{ id: number }>(sql`
    INSERT INTO ${entity} (${raw(values.map(([column]) => column).join(', '))})
    SELECT ${join(values.map(([, value]) => value))} WHERE is_first(${tableOf(entity)}, ${JSON.stringify(key)})
    RETURNING id`);
  return row?.id;
}

/** Sets the values that are not undefined, which may be none. */
export async function updateRow<Row extends Resource>(
  manager: EntityManager,
  entity: new () => Row,
  id: number,
  values: Values<Row>,
): Promise<void> {
  if (Object.values(values).every((value) => value === undefined)) return;
  await manager.update(entity, id, values as QueryDeepPartialEntity<Row>);
}

/** Many rows of a table as one parameter. A column that a row lacks is NULL, not its default. */
export const rowsOf = (entity: Entity, rows: object[]): Sql =>
  sql`json_populate_recordset(NULL::${entity}, ${JSON.stringify(rows)})`;
