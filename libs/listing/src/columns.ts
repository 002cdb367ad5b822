import { join, raw, sql, type Sql, type Viewer } from '#database';

/** Who is reading, and whether what is hidden from them must be left out. */
export interface View extends Viewer {
  readonly hidesRows: boolean;
}

/** An SQL expression. */
export type Column = string | Sql | ((view: View) => Sql);

/** The compiler holds the names to the row's type, and a test holds the types to what PostgreSQL returns. */
export type Columns<Row> = { [Name in keyof Row]-?: Column };

/** Columns that keep their own names. */
export const columnsOf = <Name extends string>(alias: string, ...names: Name[]): Record<Name, Column> =>
  Object.fromEntries(names.map((name) => [name, `${alias}.${name}`])) as Record<Name, Column>;

export function selectList<Row>(columns: Columns<Row>, view: View): Sql {
  const plain: string[] = [];
  const computed: Sql[] = [];
  for (const [name, column] of Object.entries<Column>(columns)) {
    if (typeof column === 'string') plain.push(`${column} AS "${name}"`);
    else computed.push(sql`${typeof column === 'function' ? column(view) : column} AS "${raw(name)}"`);
  }
  return join(plain.length ? [raw(plain.join(', ')), ...computed] : computed, ', ');
}
