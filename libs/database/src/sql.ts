import { raw, Sql } from 'sql-template-tag';
import { getMetadataArgsStorage } from 'typeorm';

export { empty, join, raw, Sql } from 'sql-template-tag';

export type Entity<Row extends object = object> = new () => Row;

const tableNames = new Map<unknown, string>();

export function tableOf(entity: Entity): string {
  const name = tableNames.get(entity) ?? getMetadataArgsStorage().filterTables(entity)[0]?.name;
  if (!name) throw new Error(`${entity.name} needs @Entity('its_table').`);
  tableNames.set(entity, name);
  return name;
}

/** Values become parameters, and an entity becomes the name of its table. */
export function sql(strings: readonly string[], ...values: unknown[]): Sql {
  return new Sql(
    strings,
    values.map((value) => (typeof value === 'function' ? raw(tableOf(value as Entity)) : value)),
  );
}

/** Ids as one parameter. The planner cannot see how many they are, or it would plan a prepared statement at each call. */
export const idArray = (ids: (number | null)[]): Sql => sql`(SELECT ${ids}::bigint[])::bigint[]`;
