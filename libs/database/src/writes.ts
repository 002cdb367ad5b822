import type { Queries } from './database.js';
import { type Entity, join, raw, sql, type Sql, tableOf } from './sql.js';
import type { EntityManager, QueryDeepPartialEntity } from 'typeorm';
import type { Resource } from './columns.js';

export type Values<Row> = { [Name in keyof Row]?: Row[Name] };

/** Prepared, which TypeORM's own insert is not. Columns that are undefined get their defaults. */
async function insertWhere<Row extends Resource>(
  queries: Queries,
  entity: Entity<Row>,
  row: Values<Row>,
  condition: Sql,
): Promise<number | undefined> {
  const { dataSource } = queries.manager;
  const given = dataSource
    .getMetadata(entity)
    .columns.filter((column) => column.getEntityValue(row) !== undefined);
  const names = raw(given.map(({ databaseName }) => `"${databaseName}"`).join(', '));
  const values = given.map((column): unknown =>
    dataSource.driver.preparePersistentValue(column.getEntityValue(row), column),
  );
  const [made] = await queries.preparedRows<{ id: number }>(
    sql`INSERT INTO ${entity} (${names}) SELECT ${join(values)} WHERE ${condition} RETURNING id`,
  );
  return made?.id;
}

/** Returns the new row's id. */
export const insertRow = <Row extends Resource>(
  queries: Queries,
  entity: Entity<Row>,
  values: Values<Row>,
): Promise<number> => insertWhere(queries, entity, values, sql`true`) as Promise<number>;

/**
 * Inserts a row unless one with the same `key` exists, and returns its id or undefined. A unique constraint
 * alone would refuse the row too, but only after it had used up an id.
 */
export function insertOnce<Row extends Resource>(
  queries: Queries,
  entity: Entity<Row>,
  key: Values<Row>,
  rest: Values<Row> = {},
): Promise<number | undefined> {
  const isFirst = sql`is_first(${tableOf(entity)}, ${JSON.stringify(key)})`;
  return insertWhere(queries, entity, { ...key, ...rest }, isFirst);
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
