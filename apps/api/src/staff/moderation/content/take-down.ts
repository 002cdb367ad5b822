import { join, raw, sql, type Sql } from '#database';
import type { Reportable } from '../reportables.js';

/** The statement that removes the rows that match, in the way that their feature declares. It skips what is already clear. */
export function takeDown({ entity, clears }: Reportable, where: Sql): Sql {
  if (!clears) return sql`DELETE FROM ${entity} WHERE ${where}`;
  const values = Object.entries(clears);
  const cleared = values.map(([column, value]) => sql`${raw(column)} = ${value}`);
  const differs = values.map(([column, value]) => sql`${raw(column)} IS DISTINCT FROM ${value}`);
  return sql`UPDATE ${entity} SET ${join(cleared)} WHERE ${where} AND (${join(differs, ' OR ')})`;
}
